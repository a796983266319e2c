package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Real worker processes on loopback. One lasts through all tests, and has version 1.0.0 of a sample plugin. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static final String SAMPLING = " --link-p 0.9 --estimator monte-carlo --json";

    @TempDir
    static Path folder;

    private static Netrel netrel;
    private static Worker worker;
    private static String cluster;

    /** Bound and not listening, which keeps its port closed. */
    private static Socket reserved;

    private static String closed;
    private static Netrel.Started unansweredAnalysis;
    private static Netrel.Started unansweredJoiner;

    private final List<Process> processes = new ArrayList<>();

    @BeforeAll
    static void startWorker() throws Exception {
        netrel = Server.withOwnTemp(folder);
        PluginJars.build("failures", "1.0.0", folder.resolve(".netrel/deploy/failures.jar"));
        worker = new Worker(netrel);
        for (String name : List.of("kill", "steps", "first", "second")) {
            netrel.write(name + ".csv", grid(12));
        }
        // These two mostly wait, which they do while the other tests run.
        reserved = new Socket();
        reserved.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        closed = "127.0.0.1:" + reserved.getLocalPort();
        unansweredAnalysis = netrel.start("analyse first.csv --link-p 0.9 --cluster", closed);
        unansweredJoiner = netrel.start("worker --bind 127.0.0.1:0 --join", closed);
        cluster = " --cluster " + worker.address();
    }

    private static String grid(int side) {
        return IntStream.range(0, side * side)
                .mapToObj(node -> (node % side == 0 ? "" : node - 1 + "," + node + "\n")
                        + (node < side ? "" : node - side + "," + node + "\n"))
                .collect(Collectors.joining("", "from,to\n", ""));
    }

    @AfterAll
    static void stopWorker() throws IOException {
        worker.close();
        unansweredAnalysis.process().destroyForcibly();
        unansweredJoiner.process().destroyForcibly();
        reserved.close();
    }

    @AfterEach
    void stopTheRest() {
        processes.forEach(Process::destroyForcibly);
    }

    private Netrel.Started start(String line, Object... more) throws IOException {
        Netrel.Started started = netrel.start(line, more);
        processes.add(started.process());
        return started;
    }

    private static List<JsonObject> timeless(Netrel.Outcome outcome) {
        List<JsonObject> results = outcome.results();
        results.forEach(result -> result.remove("seconds"));
        return results;
    }

    /** Runs a command with the cluster and without, and checks that only the times differ. */
    private Netrel.Outcome assertSameAsAlone(String line) throws Exception {
        Netrel.Started spread = start(line + cluster);
        Netrel.Outcome alone = netrel.run(line);
        Netrel.Outcome together = spread.finish();
        assertThat(together.err()).isEqualTo(alone.err());
        assertThat(together.exit()).isEqualTo(alone.exit());
        assertThat(timeless(together)).isNotEmpty().isEqualTo(timeless(alone));
        return together;
    }

    @Test
    void aSilentWorkerAndAKilledOneLoseNothingAndOneThatJoinsIsUsed() throws Exception {
        String endless = "analyse kill.csv --rel-error 1e-9" + SAMPLING;
        Netrel.Started spread =
                Server.withOwnTemp(folder, "-Dnetrel.cluster.silence=3").start(endless + cluster);
        processes.add(spread.process());
        worker.awaitLine("Working on sample-batches of kill");
        String address;
        try (Worker joiner = new Worker(netrel, "--join", worker.address())) {
            address = joiner.address();
            joiner.awaitLine("Working on sample-batches of kill");
            // Its connections stay open, so only the missing heartbeats tell. Its late answers must not count.
            worker.signal("STOP");
            try {
                awaitLoss(spread, worker.address());
            } finally {
                worker.signal("CONT");
            }
        }
        awaitLoss(spread, address);
        // Long enough for the lost batches to be drawn again, and later ones to be added after them.
        Thread.sleep(1500);
        spread.process().destroy();
        JsonObject together = spread.finish().results().get(0);

        JsonObject alone =
                netrel.run(endless + " --samples", together.get("samples")).result();
        for (String field : List.of("samples", "value", "lower", "upper", "failure")) {
            assertThat(together.get(field)).isEqualTo(alone.get(field));
        }
    }

    private static void awaitLoss(Netrel.Started coordinator, String address) throws Exception {
        Await.until(
                "the loss is noticed", () -> Files.readString(coordinator.err()).contains(address + " was lost"));
    }

    @Test
    void aPipelineOfSamplingAndSearchingGivesTheSameBits() throws Exception {
        netrel.write("steps.json", """
                {"network": {"file": "steps.csv"}, "steps": [
                  {"command": "analyse", "link-p": 0.9, "estimator": "monte-carlo", "rel-error": 0.005, "threads": 1},
                  {"command": "analyse", "link-p": 0.9, "estimator": "weighted", "samples": 300001, "terminals": ["0", "143"], "threads": 1},
                  {"command": "optimise", "optimiser": "sinks", "count": 2, "candidates": "0,5,14,40,66,77,100,130", "link-p": 0.9,
                   "estimator": "monte-carlo", "samples": 10000, "search": "genetic", "threads": 1}]}
                """);
        assertThat(assertSameAsAlone("run steps.json --json").results()).hasSize(3);

        assertThat(worker.linesWith("Working on fitness-evaluations of steps")).isOne();
        assertThat(Files.readString(worker.started.out()))
                .as("the second sampler needs no second copy of the network")
                .contains("Working on sample-batches of steps\nWorking on sample-batches of steps\n");
    }

    @Test
    void workersSeeTheHazardsAndCapacities() throws Exception {
        netrel.write("risky.csv", grid(12));
        netrel.write(
                "risks.csv",
                "id,q,links,nodes,exclusive\nduct,0.05,0--1;0--12,,\neast,0.1,,143,storm\nwest,0.2,,5;6,storm\n");

        assertSameAsAlone(
                "analyse risky.csv --hazards risks.csv --sources 0,77 --capacities --link-capacity 30 --share 0.95 --samples 40000 --threads 1"
                        + SAMPLING);

        assertThat(worker.linesWith("Working on sample-batches of risky")).isPositive();
    }

    @Test
    void cancellingOrDyingFreesTheWorkerForABatchWithABadFileInIt() throws Exception {
        Netrel.Started endless = start("analyse first.csv second.csv --samples 1e15" + SAMPLING + cluster);
        worker.awaitLine("Working on files");
        endless.process().destroy();
        endless.finish();

        // The worker has one thread, so it takes more files only once the endless one has stopped.
        Netrel.Started killed = start("analyse first.csv second.csv --samples 2e15" + SAMPLING + cluster);
        Await.until("the worker is free", () -> worker.linesWith("Working on files") == 2);
        killed.process().destroyForcibly();

        netrel.write("bad.csv", "from,to,p\na,b,2\n");
        Netrel.Outcome batch =
                assertSameAsAlone("analyse first.csv bad.csv missing.csv second.csv --samples 5000" + SAMPLING);
        assertThat(batch.exit()).isEqualTo(2);
        assertThat(batch.results()).hasSize(2);
        assertThat(worker.linesWith("Working on files")).isEqualTo(3);
    }

    @Test
    void anotherVersionOfAPluginIsNamed() throws Exception {
        Path home = folder.resolve("newer");
        PluginJars.build("failures", "2.0.0", home.resolve("deploy/failures.jar"));
        Netrel.Outcome outcome = netrel.run(
                "analyse first.csv --measure few-failures --most-failures 26 --samples 1000" + SAMPLING + cluster
                        + " --home",
                home);
        assertThat(outcome.value()).isBetween(0.4, 0.65);
        assertThat(outcome.err())
                .contains(worker.address(), "has version 1.0.0 of the measure 'few-failures', not 2.0.0");
    }

    @Test
    void aServerUsesItsClusterAndNoJobCanNameOne() throws Exception {
        try (Server server = new Server(folder, cluster.strip())) {
            String named = "{'command': 'analyse', 'link-p': 0.9, 'cluster': '" + worker.address() + "'}";
            assertThat(server.post("jobs", Server.pipeline(Server.RING, named)).body())
                    .contains("a step cannot name a cluster");
            String job = server.submitEndless();
            worker.awaitLine("Working on sample-batches of network");
            server.post("jobs/" + job + "/cancel", "");
            JsonObject soFar = Server.result(server.ended(job, "cancelled"), 0);
            assertThat(soFar.get("samples").getAsLong()).isPositive();
        }
    }

    @Test
    void aShortTimeLimitDoesNotWaitOutAnUnreachableCluster() throws Exception {
        netrel.write("pair.csv", "from,to,p\na,b,0.75\n");
        Netrel.Outcome outcome = netrel.run("analyse pair.csv --time-limit 8s --json --cluster", closed);
        assertThat(outcome.value()).isEqualTo(0.75);
        assertThat(outcome.err()).contains("No worker has answered at " + closed);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void addressesThatCannotBeUsedAreRefused() throws Exception {
        Netrel.Started taken = start("worker --bind", worker.address());
        netrel.run("analyse first.csv --cluster 127.0.0.1").assertRefused(2, "--cluster", "HOST:PORT");
        taken.finish().assertRefused(2, "cannot listen", worker.address());
        unansweredAnalysis.finish().assertRefused(2, "unreachable", closed);
        unansweredJoiner.finish().assertRefused(2, "no worker could be joined", closed);
    }
}
