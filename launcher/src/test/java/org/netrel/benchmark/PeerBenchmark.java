package org.netrel.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.order.Effort;
import org.netrel.kernel.order.OrderSearch;
import org.netrel.kernel.order.StateModel;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;

/**
 * netrel against reliability_tdzdd, whole process against whole process. The peer follows the order of its file, so it
 * is given good ones: a grid by its diagonals, and the order that netrel's own search finds.
 *
 * <p>Arguments: the peer's binary; the Topology Zoo's Kdl file; optionally a word that picks cases by name.
 */
public final class PeerBenchmark {
    /** A shared machine's speed drifts, so the two programs take turns. */
    private static final int TURNS = 3;

    /** One run of the peer that is this long has little noise. */
    private static final double LONG_SECONDS = 10;

    private static final int OWN_RUNS_PER_TURN = 3;
    private static final double P = 0.9;

    private final Bench bench;
    private final String peer;

    private PeerBenchmark(Bench bench, String peer) {
        this.bench = bench;
        this.peer = peer;
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments.length < 2) {
            System.err.println("Give the path of the peer's binary and of Kdl.graphml.");
            System.exit(2);
        }
        String only = arguments.length > 2 ? arguments[2] : "";
        try (Bench bench = new Bench()) {
            PeerBenchmark benchmark = new PeerBenchmark(bench, arguments[0]);
            Bench.header("Work", "Peer's order", "Peer, s", "Peer, MB", "netrel, s", "netrel, MB", "Times faster");
            benchmark.compare(only, "12x12 grid, all nodes", bench.generate("grid", "rows", "12"), false, false);
            benchmark.compare(only, "14x14 grid, all nodes", bench.generate("grid", "rows", "14"), false, false);
            benchmark.compare(only, "11x11 grid, corner to corner", bench.generate("grid", "rows", "11"), true, false);
            benchmark.compare(
                    only, "10x10 grid, corners, failing nodes", bench.generate("grid", "rows", "10"), true, true);
            benchmark.compare(only, "Kdl, all nodes", bench.read(Path.of(arguments[1])), false, false);
        }
    }

    private void compare(String only, String name, Network network, boolean corners, boolean failingNodes)
            throws Exception {
        if (!name.contains(only)) {
            return;
        }
        List<String> options = new ArrayList<>(List.of("link-p", "" + P));
        options.addAll(corners ? List.of("terminals", "0," + (network.nodeCount() - 1)) : List.of());
        options.addAll(failingNodes ? List.of("node-p", "" + P) : List.of());
        List<String> command =
                new ArrayList<>(TimedProcess.netrel("analyse", bench.write(network, "network.json"), "--json"));
        for (int i = 0; i < options.size(); i += 2) {
            command.addAll(List.of("--" + options.get(i), options.get(i + 1)));
        }
        Problem problem =
                bench.problem(network, corners ? "k-terminal" : "all-terminal", options.toArray(String[]::new));
        TerminalGraph graph = TerminalGraphs.of(problem).orElseThrow();
        boolean isGrid = name.contains("grid");
        List<String> peerCommand =
                peerCommand(graph, isGrid ? diagonal(network.nodeCount()) : searched(graph), failingNodes);
        List<TimedProcess> ourRuns = new ArrayList<>();
        List<TimedProcess> theirRuns = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            if (turn == 0 || theirRuns.get(0).seconds() < LONG_SECONDS) {
                theirRuns.add(TimedProcess.once(peerCommand));
            }
            for (int run = 0; run < OWN_RUNS_PER_TURN; run++) {
                ourRuns.add(TimedProcess.once(command));
            }
        }
        TimedProcess ours = TimedProcess.median(ourRuns);
        TimedProcess theirs = TimedProcess.median(theirRuns);
        double value = Double.parseDouble(ours.find("\"guarantee\":\"exact\",\"value\":([^,]+)"));
        double theirValue = Double.parseDouble(theirs.find("(?s).*prob = (\\S+)"));
        if (Math.abs(theirValue - value) > 1e-8 * value) {
            throw new IllegalStateException("The answers differ: " + value + " and " + theirValue);
        }
        Bench.row(
                name,
                isGrid ? "diagonal" : "netrel's",
                theirs.seconds(),
                theirs.megabytes(),
                ours.seconds(),
                ours.megabytes(),
                theirs.seconds() / ours.seconds());
    }

    private static int[] diagonal(int nodes) {
        int side = (int) Math.round(Math.sqrt(nodes));
        return IntStream.range(0, nodes)
                .boxed()
                .sorted(Comparator.comparingInt(node -> node / side + node % side))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Without marks, since the peer's states have none to save on. */
    private static int[] searched(TerminalGraph graph) {
        Effort effort = new Effort(Effort.FULL, Double.POSITIVE_INFINITY, () -> false);
        OrderSearch search = new OrderSearch(graph.graph(), 0, StateModel.unmarked(graph));
        search.tryOtherStarts(effort);
        return search.tryBeams(effort).nodes();
    }

    private List<String> peerCommand(TerminalGraph problem, int[] order, boolean failingNodes) throws Exception {
        ArrayGraph graph = problem.graph();
        int[] place = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            place[order[i]] = i + 1;
        }
        List<String> links = IntStream.range(0, graph.linkCount())
                .mapToObj(link -> new int[] {
                    Math.min(place[graph.from(link)], place[graph.to(link)]),
                    Math.max(place[graph.from(link)], place[graph.to(link)])
                })
                .sorted(Comparator.<int[]>comparingInt(ends -> ends[1]).thenComparingInt(ends -> ends[0]))
                // The peer drops parallel links, so it is given each set of them as one.
                .collect(Collectors.toMap(
                        ends -> ends[0] + " " + ends[1], ends -> P, (a, b) -> a + b - a * b, LinkedHashMap::new))
                .entrySet()
                .stream()
                .map(link -> link.getKey() + " " + link.getValue())
                .toList();
        String terminals = Arrays.stream(problem.terminals())
                .mapToObj(node -> "" + place[node])
                .collect(Collectors.joining(" "));
        List<String> command = new ArrayList<>(List.of(peer));
        if (failingNodes) {
            Path nodes = Files.write(
                    bench.file("nodes"),
                    Arrays.stream(place).mapToObj(node -> node + " " + P).toList());
            command.addAll(List.of("-vertex", "--vertexfile=" + nodes));
        }
        command.add(Files.write(bench.file("links"), links).toString());
        command.add(Files.write(bench.file("terminals"), List.of(terminals)).toString());
        return command;
    }
}
