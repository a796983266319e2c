package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A real {@code netrel serve} on loopback. Every response that it gives a test is held to its OpenAPI description. */
final class Server implements AutoCloseable {
    static final String RING = "{'name': 'ring.csv', 'text': 'from,to\\na,b\\nb,c\\nc,a\\n'}";
    static final Path QUORUM = Netrel.EXAMPLES.resolve("plugin/target/quorum-1.0.0.jar");

    /** The options that the build gives a test's Java. They spare a server or worker much of its start. */
    private static final String BRIEF_LIFE = System.getProperty("netrel.test.options", "");

    final Netrel.Started started;
    final URI link;
    final Path home;
    final OpenApi api;
    private final String token;
    private final HttpClient client;

    Server(Path folder, String flags) throws Exception {
        this(folder, flags, HttpClient.newBuilder());
    }

    Server(Path folder, String flags, HttpClient.Builder clients, String... javaOptions) throws Exception {
        client = clients.version(HttpClient.Version.HTTP_1_1).build();
        home = folder.resolve("my home");
        started = withOwnTemp(folder, javaOptions).start("serve --port 0 " + flags + " --home", home);
        try {
            Await.until(
                    "the server starts",
                    () -> !started.process().isAlive()
                            || Files.readString(started.out()).endsWith("\n"));
            String line = Files.readString(started.out()).strip();
            assertThat(line).as(Files.readString(started.err())).startsWith("netrel is serving at ");
            link = URI.create(line.substring(line.indexOf("http")));
            token = Files.readString(home.resolve("token"));
            HttpResponse<String> description =
                    client.send(request("openapi.json").build(), HttpResponse.BodyHandlers.ofString());
            api = new OpenApi(description.body());
            api.check(description);
        } catch (Exception | AssertionError e) {
            started.process().destroyForcibly();
            throw e;
        }
    }

    /** A killed process leaves its temporary files, so these go to {@code tmp} in the test's own folder. */
    static Netrel withOwnTemp(Path folder, String... javaOptions) throws IOException {
        Files.createDirectories(folder.resolve("tmp"));
        return new Netrel(folder)
                .with(
                        "NETREL_OPTS",
                        "-Djava.io.tmpdir=" + folder.resolve("tmp") + " " + BRIEF_LIFE + " "
                                + String.join(" ", javaOptions));
    }

    /** A pipeline from JSON that is written with single quotes. */
    static String pipeline(String network, String... steps) {
        return ("{'network': " + network + ", 'steps': [" + String.join(",", steps) + "]}").replace('\'', '"');
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(link.resolve("/api/v1/").resolve(path))
                .timeout(Duration.ofMinutes(1))
                .header("Authorization", "Bearer " + token);
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        api.check(response);
        return response;
    }

    HttpResponse<String> get(String path) throws Exception {
        return send(request(path));
    }

    HttpResponse<String> post(String path, String body) throws Exception {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** Sends the head of a request that Java's client would not, and gives the whole response. */
    static String exchange(Socket socket, String head) throws IOException {
        return exchange(socket, head, "");
    }

    static String exchange(Socket socket, String head, String body) throws IOException {
        socket.setSoTimeout(60_000);
        socket.getOutputStream()
                .write((head + "\r\nConnection: close\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    static JsonObject object(HttpResponse<String> response) {
        return JsonParser.parseString(response.body()).getAsJsonObject();
    }

    static String accepted(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
        return object(response).get("id").getAsString();
    }

    /** Submits steps on a ring of three, and gives the job's id. */
    String submit(String... steps) throws Exception {
        return accepted(post("jobs", pipeline(RING, steps)));
    }

    /** Submits a job that runs until it is stopped: sampling a network that no reduction solves. */
    String submitEndless() throws Exception {
        String links = IntStream.range(0, 60)
                .mapToObj(i -> i / 2 + "," + (i / 2 + 1 + i % 2) % 30 + "\\n")
                .collect(Collectors.joining());
        return accepted(
                post(
                        "jobs",
                        pipeline(
                                "{'text': 'from,to\\n" + links + "'}",
                                "{'command': 'analyse', 'link-p': 0.7, 'estimator': 'monte-carlo', 'samples': 1e15, 'threads': 1}")));
    }

    String state(String id) throws Exception {
        return object(get("jobs/" + id)).get("state").getAsString();
    }

    /** Follows a job's events to its end, which must be in this state. */
    JsonObject ended(String id, String state) throws Exception {
        List<String> data = get("jobs/" + id + "/events")
                .body()
                .lines()
                .filter(line -> line.startsWith("data: "))
                .map(line -> line.substring("data: ".length()))
                .toList();
        data.subList(0, data.size() - 1).forEach(progress -> api.checkSchema("Progress", progress));
        JsonObject job = JsonParser.parseString(data.get(data.size() - 1)).getAsJsonObject();
        assertThat(job.get("state").getAsString()).as(job.toString()).isEqualTo(state);
        assertThat(object(get("jobs/" + id))).isEqualTo(job);
        return job;
    }

    static JsonObject result(JsonObject job, int step) {
        return job.getAsJsonArray("results").get(step).getAsJsonObject();
    }

    void awaitPlugins(String text, boolean present) throws Exception {
        Await.until("the plugins change", () -> get("plugins").body().contains(text) == present);
    }

    @Override
    public void close() {
        started.process().destroyForcibly().onExit().join();
    }
}
