package org.netrel.benchmark;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A real server on loopback: many small jobs while a plugin is redeployed, how soon a redeployment takes effect, and
 * {@code /health} while every core is busy. Its argument is the example plugin's jar.
 */
final class ServerBenchmark {
    private static final int CLIENTS = 20;
    private static final int JOBS = 2000;
    private static final int RING = 10;
    private static final Pattern ID = Pattern.compile("\"id\":\"([^\"]+)\"");
    private static final Pattern VALUE = Pattern.compile("\"state\":\"done\".*?\"value\":([^,]+)");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI link;
    private final Path deployed;
    private final Path plugin;
    private int version;

    private ServerBenchmark(URI link, Path home, Path plugin) {
        this.link = link;
        this.deployed = home.resolve("deploy/quorum.jar");
        this.plugin = plugin;
    }

    public static void main(String[] arguments) throws Exception {
        Path plugin = Path.of(arguments.length > 0 ? arguments[0] : "docs/examples/plugin/target/quorum-1.0.0.jar");
        try (Bench bench = new Bench()) {
            Path home = bench.file("home");
            Process server = new ProcessBuilder(
                            System.getProperty("netrel.program"), "serve", "--port", "0", "--home", home.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try {
                String line = server.inputReader(StandardCharsets.UTF_8).readLine();
                ServerBenchmark benchmark =
                        new ServerBenchmark(URI.create(line.substring(line.indexOf("http"))), home, plugin);
                Bench.header(
                        "Run", "Jobs", "Lost or wrong", "Jobs a second", "Redeployments", "Slowest redeployment (s)");
                benchmark.load("first");
                benchmark.load("second");
                benchmark.health();
                System.out.println("\nJob store: " + (Files.size(home.resolve("jobs/jobs.mv.db")) >> 20) + " MB");
            } finally {
                server.destroy();
                server.waitFor();
            }
        }
    }

    private String call(String path, String body) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        link.resolve("/api/v1/").resolve(path))
                .timeout(Duration.ofMinutes(1))
                .header("Authorization", "Bearer " + link.getFragment().substring("token=".length()));
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(body));
        }
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }

    /** Submits a ring whose nodes are linked to those within a reach, with these keys in its step, and gives the job's path. */
    private String submit(int size, int reach, String keys) throws IOException, InterruptedException {
        String links = IntStream.range(0, size * reach)
                .mapToObj(i -> i / reach + "," + (i / reach + 1 + i % reach) % size + "\\n")
                .collect(Collectors.joining());
        String reply = call(
                "jobs",
                ("{'network': {'text': 'from,to\\n" + links + "'}, 'steps': [{'command': 'analyse', " + keys + "}]}")
                        .replace('\'', '"'));
        Matcher id = ID.matcher(reply);
        if (!id.find()) {
            throw new IOException(reply);
        }
        return "jobs/" + id.group(1);
    }

    /** Each job has its own probability, so that a mixed-up answer shows. A ring holds if at most one link fails. */
    private boolean isAnsweredRightly(int number) throws IOException, InterruptedException {
        double p = 0.5 + 0.5 * number / JOBS;
        Matcher value = VALUE.matcher(call(submit(RING, 1, "'link-p': " + p) + "/events", null));
        double expected = Math.pow(p, RING) + RING * (1 - p) * Math.pow(p, RING - 1);
        return value.find() && Math.abs(Double.parseDouble(value.group(1)) - expected) < 1e-12;
    }

    private void load(String name) throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            long start = System.nanoTime();
            AtomicLong end = new AtomicLong();
            List<Future<Boolean>> answers = IntStream.range(0, JOBS)
                    .mapToObj(number -> clients.submit(() -> {
                        boolean right = isAnsweredRightly(number);
                        end.accumulateAndGet(System.nanoTime() - start, Math::max);
                        return right;
                    }))
                    .toList();
            clients.shutdown();
            List<Double> redeployments = new ArrayList<>();
            do {
                redeployments.add(redeploy());
            } while (!clients.isTerminated());
            int wrong = 0;
            for (Future<Boolean> answer : answers) {
                wrong += answer.get() ? 0 : 1;
            }
            Bench.row(
                    name, JOBS, wrong, JOBS / (end.get() / 1e9), redeployments.size(), Collections.max(redeployments));
        } finally {
            clients.shutdownNow();
        }
    }

    /** Replaces the plugin with a newer version, and gives the seconds until the server lists it. */
    private double redeploy() throws IOException, InterruptedException {
        String next = "2.0." + ++version;
        long start = System.nanoTime();
        try (JarFile jar = new JarFile(plugin.toFile())) {
            Manifest manifest = jar.getManifest();
            manifest.getMainAttributes().putValue("Bundle-Version", next);
            try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(deployed), manifest)) {
                for (JarEntry entry : Collections.list(jar.entries())) {
                    if (!entry.getName().equals(JarFile.MANIFEST_NAME)) {
                        out.putNextEntry(new JarEntry(entry.getName()));
                        jar.getInputStream(entry).transferTo(out);
                    }
                }
            }
        }
        while (!call("plugins", null).contains('"' + next + '"')) {
            if (System.nanoTime() - start > 30e9) {
                throw new IOException("Version " + next + " did not appear: " + call("faults", null));
            }
            Thread.sleep(100);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private void health() throws IOException, InterruptedException {
        List<String> jobs = new ArrayList<>();
        for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
            jobs.add(submit(100, 2, "'link-p': 0.7, 'estimator': 'monte-carlo', 'samples': 1e15"));
        }
        double[] millis = new double[500];
        for (int i = 0; i < millis.length; i++) {
            Thread.sleep(10);
            long start = System.nanoTime();
            call("/health", null);
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        for (String job : jobs) {
            if (!call(job + "/cancel", "").contains("\"cancelled\"")) {
                throw new IOException("A job that should have kept a core busy had ended");
            }
        }
        Arrays.sort(millis);
        Bench.header("/health with every core busy", "Median (ms)", "99th percentile (ms)", "Slowest (ms)");
        Bench.row(millis.length + " requests", millis[250], millis[494], millis[499]);
    }
}
