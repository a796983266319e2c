package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.netrel.launcher.Server.RING;
import static org.netrel.launcher.Server.pipeline;
import static org.netrel.launcher.Server.result;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes of one running server. */
class ServerIT {
    private static final String ANALYSE = "{'command': 'analyse', 'link-p': 0.9}";

    @TempDir
    static Path folder;

    private static Server server;

    @BeforeAll
    static void start() throws Exception {
        server = new Server(folder, "--workers 1 --queue 2 --max-body 64K --allow-host netrel.test --job-memory 1M");
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
        assertThat(Files.readString(server.started.err())).isEmpty();
    }

    private static void assertRefused(HttpResponse<String> response, int status, String named) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(Server.object(response).get("detail").getAsString()).contains(named);
    }

    @Test
    void aJobGoesThroughEveryDescribedOperation() throws Exception {
        String request = pipeline(
                RING,
                "{'command': 'importance', 'link-p': 0.9}",
                "{'command': 'optimise', 'optimiser': 'reinforce', 'remove': 1, 'link-p': 0.9}",
                "{'command': 'analyse'}");
        assertThat(server.get("/health").statusCode()).isEqualTo(200);
        assertThat(server.get("plugins").body())
                .contains("\"frontier\"", "\"reinforce\"", "\"monte-carlo\"", "\"gml\"");
        assertThat(server.get("faults").statusCode()).isEqualTo(200);
        assertThat(server.get("parameters?command=importance").body())
                .contains("\"cuts\"")
                .doesNotContain("\"output\"");
        assertThat(server.post("preview", request).body()).contains("\"linkCount\":3");
        assertThat(server.post("native", request).body()).contains("netrel/1");

        String id = Server.accepted(server.post("jobs", request));
        JsonObject job = server.ended(id, "done");
        String path = "jobs/" + id;
        assertThat(result(job, 2).get("value").getAsDouble()).isCloseTo(0.81, within(1e-12));
        assertThat(job.get("files").toString()).isEqualTo("[\"step1-output.csv\",\"step2-output.json\"]");
        assertThat(server.get(path + "/files/step1-output.csv").body()).containsIgnoringCase("birnbaum");
        assertThat(Server.object(server.get(path + "/files/step2-output.json")).getAsJsonArray("links"))
                .hasSize(2);
        assertThat(server.get(path + "/request").body()).isEqualTo(request);
        assertThat(Server.object(server.get(path + "/transcript")).getAsJsonArray("steps"))
                .hasSize(3);
        assertThat(server.get(path + "/report.html").body()).contains("\"birnbaum\"");
        assertThat(Server.object(server.post(path + "/cancel", ""))).isEqualTo(job);

        String again = Server.accepted(server.post(path + "/rerun?estimator=enumeration", ""));
        assertThat(result(server.ended(again, "done"), 2).get("estimator").getAsString())
                .isEqualTo("enumeration");
        HttpResponse<String> page = server.get("jobs?limit=1");
        String next = page.headers().firstValue("Link").orElseThrow();
        assertThat(page.body()).contains(again).doesNotContain(id);
        assertThat(server.get(next.substring(1, next.indexOf('>'))).body())
                .contains(id)
                .doesNotContain(again);

        assertThat(server.send(server.request(path).DELETE()).statusCode()).isEqualTo(204);
        assertRefused(server.get(path), 404, id);
        assertThat(server.api.unseen()).isEmpty();
    }

    @Test
    void aFullQueueRefusesAndCancellingKeepsTheBestAnswer() throws Exception {
        String running = server.submitEndless();
        HttpRequest events = server.request("jobs/" + running + "/events").build();
        try (Stream<String> lines = HttpClient.newHttpClient()
                .send(events, HttpResponse.BodyHandlers.ofLines())
                .body()) {
            assertThat(lines.filter(line -> line.matches(".*\"lower\":0\\.[1-9].*"))
                            .findFirst()
                            .orElseThrow())
                    .contains("\"running\"");
        }
        // The server must notice in silence that this client has left.
        Thread.sleep(600);
        String dropped = server.submit(ANALYSE);
        String kept = server.submit(ANALYSE);
        assertRefused(server.post("jobs", pipeline(RING, ANALYSE)), 429, "queue is full");

        server.post("jobs/" + dropped + "/cancel", "");
        String admitted = server.submit(ANALYSE);
        server.post("jobs/" + running + "/cancel", "");

        assertThat(server.ended(dropped, "cancelled").getAsJsonArray("results")).isEmpty();
        JsonObject soFar = result(server.ended(running, "cancelled"), 0);
        assertThat(soFar.get("guarantee").getAsString()).isEqualTo("confidence");
        assertThat(soFar.get("lower").getAsDouble()).isPositive();
        server.ended(kept, "done");
        server.ended(admitted, "done");
    }

    @Test
    void theMemoryBudgetOverridesTheRequest() throws Exception {
        StringBuilder grid = new StringBuilder("from,to\\n");
        for (int i = 0; i < 144; i++) {
            grid.append(i % 12 > 0 ? i + "," + (i - 1) + "\\n" : "").append(i >= 12 ? i + "," + (i - 12) + "\\n" : "");
        }
        String id = Server.accepted(server.post(
                "jobs",
                pipeline(
                        "{'text': '" + grid + "'}",
                        "{'command': 'analyse', 'link-p': 0.9, 'estimator': 'frontier', 'memory-limit': '4G'}")));

        assertThat(result(server.ended(id, "done"), 0).get("guarantee").getAsString())
                .isEqualTo("bounds");
    }

    @Test
    void aBadNetworkFailsItsJobWithTheLine() throws Exception {
        String id = Server.accepted(
                server.post("jobs", pipeline("{'name': 'bad.csv', 'text': 'from,to,p\\na,b,0.9\\nb,c,1.7'}", ANALYSE)));

        assertThat(server.ended(id, "failed").get("error").toString()).contains("bad.csv, line 3", "1.7");
    }

    @Test
    void noRequestNamesAFileOfTheServer() throws Exception {
        Path existing = Files.writeString(folder.resolve("ring.csv"), "from,to\na,b\n");
        String file = "{'file': '" + existing + "'}";

        assertRefused(server.post("jobs", pipeline(file, ANALYSE)), 400, "a file on the server");
        assertRefused(server.post("preview", pipeline(file, ANALYSE)), 400, "a file on the server");
        assertRefused(
                server.post("jobs", pipeline(RING, "{'command': 'info', 'nodes': " + file + "}")),
                400,
                "a file on the server");
        assertRefused(
                server.post("jobs", pipeline(RING, "{'command': 'info', 'nodes': '" + existing + "'}")),
                400,
                "not a file's content");
        assertRefused(
                server.post("jobs", pipeline(RING, "{'command': 'importance', 'output': 'out.csv'}")), 400, "download");
        assertRefused(server.post("jobs", pipeline(RING, "{'command': 'serve'}")), 400, "'serve'");
    }

    @Test
    void malformedAndOversizedRequestsAreRefused() throws Exception {
        assertRefused(server.post("jobs", ""), 400, "request");
        assertRefused(server.post("jobs", "[".repeat(10_000)), 400, "may nest");
        assertRefused(server.post("jobs", " ".repeat(200_000)), 413, "--max-body");
        assertRefused(
                server.send(server.request("jobs")
                        .POST(HttpRequest.BodyPublishers.ofInputStream(
                                () -> new ByteArrayInputStream(new byte[70_000])))),
                413,
                "--max-body");
        assertRefused(
                server.post("jobs", pipeline(RING, "{'command': 'analyse', 'estimator': 'front'}")),
                400,
                "Did you mean");
        assertRefused(server.get("jobs?limit=0"), 400, "limit");
        assertRefused(server.get("jobs?limt=1"), 400, "'limt'");
        assertRefused(server.get("/jobs"), 404, "/api/v1");
        assertRefused(server.get("nothing"), 404, "nothing");
        assertRefused(server.post("plugins", ""), 405, "GET");
    }

    @Test
    void theTokenIsNeededAndPrivate() throws Exception {
        Path token = server.home.resolve("token");

        assertRefused(server.send(HttpRequest.newBuilder(server.link.resolve("/api/v1/jobs"))), 401, "Bearer");
        assertRefused(server.send(server.request("jobs").setHeader("Authorization", "Bearer wrong")), 401, "Bearer");
        assertThat(server.send(HttpRequest.newBuilder(server.link.resolve("/health")))
                        .statusCode())
                .isEqualTo(200);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(token)))
                .isEqualTo("rw-------");
        assertThat(server.link).hasHost("127.0.0.1").hasFragment("token=" + Files.readString(token));
    }

    @Test
    void otherSitesAreKeptOut() throws Exception {
        String own = "http://" + server.link.getAuthority();

        assertThat(server.send(server.request("jobs").header("Origin", own))
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .startsWith("default-src 'none'");
        for (String origin : List.of("http://other.test", "http://127.0.0.1:1", "null")) {
            assertRefused(server.send(server.request("jobs").header("Origin", origin)), 403, origin);
        }
        assertThat(statusWithHost("other.test")).contains("403");
        assertThat(statusWithHost("netrel.test:80")).contains("200");
        assertThat(statusWithHost("localhost")).contains("200");
    }

    private static String statusWithHost(String host) throws IOException {
        return raw("GET / HTTP/1.1\r\nHost: " + host, "").lines().findFirst().orElseThrow();
    }

    private static String raw(String head, String body) throws IOException {
        try (Socket socket = new Socket(server.link.getHost(), server.link.getPort())) {
            return Server.exchange(socket, head, body);
        }
    }

    private static void assertProblem(int status, String line, String headers, String body) throws IOException {
        String token = Files.readString(server.home.resolve("token"));
        String[] response = raw(line + "\r\nHost: localhost\r\nAuthorization: Bearer " + token + headers, body)
                .split("\r\n\r\n", 2);

        assertThat(response[0])
                .as(line)
                .startsWith("HTTP/1.1 " + status)
                .contains("application/problem+json", "nosniff");
        server.api.checkSchema("Problem", response[1]);
    }

    @Test
    void whatIsNotEvenHttpGetsAProblemDocument() throws IOException {
        for (String target : List.of("/api/v1/jobs?limit=%zz", "/api/v1/plugins?%", "/%zz", "/a%2Fb", "//a", "/../a")) {
            assertProblem(400, "GET " + target + " HTTP/1.1", "", "");
            assertProblem(400, "POST " + target.replace("plugins", "preview") + " HTTP/1.1", "", "");
        }
        assertProblem(404, "OPTIONS * HTTP/1.1", "", "");
        assertProblem(505, "GET / HTTP/3.7", "", "");
        assertProblem(417, "POST /api/v1/jobs HTTP/1.1", "\r\nExpect: much", "");
        assertProblem(400, "POST /api/v1/jobs HTTP/1.1", "\r\nTransfer-Encoding: chunked", "zz\r\n");
    }

    @Test
    void everyOperationRefusesAnUnknownQueryKey() throws Exception {
        for (String operation : new OpenApi(server.get("openapi.json").body()).unseen()) {
            String[] words = operation.split(" ");
            assertRefused(
                    server.send(server.request(words[1].replaceAll("[{}]", "") + "?colour=red")
                            .method(words[0].toUpperCase(Locale.ROOT), HttpRequest.BodyPublishers.noBody())),
                    400,
                    "'colour'");
        }
        assertRefused(server.get("jobs?limit=1&limit=2"), 400, "both");
        assertThat(server.get("jobs?&limit=%31&limit=1&").statusCode()).isEqualTo(200);
    }

    @Test
    void aRequestKeepsItsRepeatedKeysForTheEngine() throws Exception {
        String request = pipeline(RING, "{'command':'analyse','estimator':'frontier','link-p':0.5,'link-p':0.90}");
        // This is how curl labels a body.
        String id = Server.accepted(server.send(server.request("jobs")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(request))));
        server.ended(id, "done");
        String again = Server.accepted(server.post("jobs/" + id + "/rerun?estimator=enumeration", ""));
        server.ended(again, "done");

        assertThat(server.get("jobs/" + id + "/request").body()).isEqualTo(request);
        assertThat(server.get("jobs/" + again + "/request").body())
                .contains("{'command':'analyse','link-p':0.5,'link-p':0.90,'estimator':'enumeration'}"
                        .replace('\'', '"'));
    }

    @Test
    void aSecondServerOnTheSameHomeOrPortRefuses() throws Exception {
        Netrel netrel = new Netrel(folder);

        Netrel.Started sameHome = netrel.start("serve --port 0 --home", server.home);
        netrel.run("serve --port", server.link.getPort()).assertRefused(2, "port " + server.link.getPort());
        sameHome.finish().assertRefused(2, "another server");
        assertThat(netrel.run("--help").out()).containsPattern("serve +The analysis server");
    }

    @Test
    void theExamplePluginWorksWithEveryKindOfMethod() throws Exception {
        Path jar = Files.copy(Server.QUORUM, server.home.resolve("deploy/quorum.jar"));
        server.awaitPlugins("\"quorum-size\"", true);
        String quorum = "'measure': 'quorum', 'link-p': 0.9, ";

        JsonObject job = server.ended(
                server.submit(
                        "{" + quorum + "'command': 'analyse', 'estimator': 'enumeration'}",
                        "{" + quorum + "'command': 'analyse', 'estimator': 'factoring', 'quorum-size': 3}",
                        "{" + quorum + "'command': 'analyse', 'estimator': 'monte-carlo', 'samples': 200000}",
                        "{" + quorum + "'command': 'importance'}",
                        "{" + quorum + "'command': 'optimise', 'optimiser': 'reinforce', 'remove': 1}"),
                "done");

        // Two of three nodes are together unless all three links fail.
        assertThat(result(job, 0).get("value").getAsDouble()).isCloseTo(0.999, within(1e-12));
        assertThat(result(job, 1).get("value").getAsDouble()).isCloseTo(0.972, within(1e-12));
        assertThat(result(job, 2).get("value").getAsDouble()).isCloseTo(0.999, within(4e-4));
        assertThat(result(job, 3)
                        .getAsJsonArray("elements")
                        .get(0)
                        .getAsJsonObject()
                        .get("birnbaum")
                        .getAsDouble())
                .isCloseTo(0.01, within(1e-12));
        assertThat(result(job, 4).getAsJsonObject("result").get("value").getAsDouble())
                .isCloseTo(0.99, within(1e-12));
        Files.delete(jar);
        server.awaitPlugins("\"quorum\"", false);
    }

    @Test
    void aRerunRecordsTheNewerVersion() throws Exception {
        Path jar = server.home.resolve("deploy/failures.jar");
        String listed = "{\"id\":\"few-failures\",\"kind\":\"measure\",\"version\":";
        PluginJars.build("failures", "1.0.0", jar);
        server.awaitPlugins(listed + "\"1.0.0\"", true);
        String first =
                server.submit("{'command': 'analyse', 'link-p': 0.9, 'measure': 'few-failures', 'most-failures': 1}");
        server.ended(first, "done");

        // bnd dates a jar by its classes, and the watcher needs a new date or size.
        Files.copy(
                PluginJars.build("failures", "2.0.0", folder.resolve("newer.jar")),
                jar,
                StandardCopyOption.REPLACE_EXISTING);
        server.awaitPlugins(listed + "\"2.0.0\"", true);
        String second = Server.accepted(server.post("jobs/" + first + "/rerun", ""));

        assertThat(server.ended(first, "done").toString()).contains(listed + "\"1.0.0\"");
        assertThat(server.ended(second, "done").toString()).contains(listed + "\"2.0.0\"");
    }
}
