package org.netrel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.analysis.Report;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.DisjointSets;

/**
 * The design optimisers: {@code topology}, {@code sinks}, {@code screening} and {@code relays} make their own inputs;
 * {@code seeds [PATTERN]} counts how often the heuristics meet the proved optimum; {@code backbone FILE} and {@code lab FILE} set
 * real networks beside a plain greedy method.
 */
public final class DesignBenchmark {
    private static final int SEEDS = 20;
    private static final List<String> SENSOR_CASES = List.of(
            "node-p 0.5 measure connected-sensors",
            "node-p 0.9 measure connected-sensors",
            "node-p 0.1 measure sensor-threshold min-sensors 15 sinks-connected true",
            "node-p 0.9 measure sensor-threshold min-sensors 15 sinks-connected true",
            "node-p 0.9 measure covered-area radius 1");

    private final Bench bench;
    private final Path grid;

    private DesignBenchmark(Bench bench) throws IOException {
        this.bench = bench;
        grid = bench.write(bench.generate("grid", "rows", "5"), "grid.json");
    }

    /** Takes the name of a part, and its file if it has one. */
    public static void main(String[] words) throws IOException, InterruptedException {
        try (Bench bench = new Bench()) {
            DesignBenchmark benchmark = new DesignBenchmark(bench);
            switch (words.length == 0 ? "" : words[0]) {
                case "topology" -> benchmark.topology();
                case "sinks" -> benchmark.sinks();
                case "seeds" -> benchmark.seeds(words.length > 1 ? words[1] : "");
                case "screening" -> benchmark.screening();
                case "relays" -> benchmark.relays();
                case "backbone" -> benchmark.backbone(Path.of(words[1]));
                case "lab" -> benchmark.lab(Path.of(words[1]));
                default ->
                    System.err.println(
                            "Name a part: topology, sinks, seeds, screening, relays, backbone FILE or lab FILE.");
            }
        }
    }

    /** A problem: its optimiser, its file, and alternating names and values of arguments. */
    private record Case(String optimiser, Path file, String line) {
        Case with(String more) {
            return new Case(optimiser, file, line + " " + more);
        }
    }

    private Report solve(Case problem) {
        return bench.run(problem.file, "optimise", ("optimiser " + problem.optimiser + " " + problem.line).split(" "));
    }

    private static TimedProcess launch(Case problem, int repeats) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of("optimise", problem.optimiser, problem.file, "--json"));
        String[] words = problem.line.split(" ");
        for (int i = 0; i < words.length; i += 2) {
            command.add("--" + words[i] + (words[i + 1].equals("true") ? "" : "=" + words[i + 1]));
        }
        return TimedProcess.median(repeats, TimedProcess.netrel(command.toArray()));
    }

    private static double number(TimedProcess process, String field) {
        return Double.parseDouble(process.find("\"" + field + "\": ?([-+.\\deE]+)"));
    }

    private static double value(Report report) {
        return (double) ((Map<?, ?>) report.fields().get("result")).get("value");
    }

    private static String digits(double value) {
        return String.format(Locale.ROOT, "%.9g", value);
    }

    /** A ring with random chords, q from 0.05 to 0.2 and costs from 5 to 30, with a budget of a share of them all. */
    private Case candidates(int nodes, int links, double share, int diameter) throws IOException {
        Random random = new Random(nodes);
        Set<List<Integer>> pairs = new LinkedHashSet<>();
        while (pairs.size() < links) {
            int a = pairs.size() < nodes ? pairs.size() : random.nextInt(nodes);
            int b = (a + 1 + (pairs.size() < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
            pairs.add(List.of(Math.min(a, b), Math.max(a, b)));
        }
        StringBuilder table = new StringBuilder("from,to,q,cost\n");
        int total = 0;
        for (List<Integer> pair : pairs) {
            int cost = random.nextInt(5, 31);
            total += cost;
            table.append(pair.get(0) + "," + pair.get(1) + "," + random.nextInt(50, 201) / 1000.0 + "," + cost + "\n");
        }
        return new Case(
                "topology",
                Files.writeString(bench.file(nodes + "-" + links + ".csv"), table),
                "budget " + (int) (share * total) + " max-diameter " + diameter);
    }

    private List<Case> topologies() throws IOException {
        return List.of(candidates(10, 20, 0.6, 4), candidates(20, 30, 0.8, 6), candidates(50, 70, 0.85, 10));
    }

    private void topology() throws IOException, InterruptedException {
        Bench.header(
                "Nodes-candidates",
                "Process, s",
                "Search, s",
                "Evaluations",
                "Value",
                "Exhaustive: value",
                "Proved",
                "Seconds");
        for (Case problem : topologies()) {
            TimedProcess process = launch(problem, 3);
            Report proof = solve(problem.with("search exhaustive time-limit 10s"));
            Bench.row(
                    problem.file.getFileName(),
                    process.seconds(),
                    number(process, "seconds"),
                    (long) number(process, "evaluations"),
                    digits(number(process, "value")),
                    digits(value(proof)),
                    proof.fields().get("optimal"),
                    proof.fields().get("seconds"));
        }
    }

    private void sinks() throws IOException, InterruptedException {
        Bench.header("Three sinks, 5x5 grid", "Process, s", "Evaluations", "Value", "Proved");
        for (String line : SENSOR_CASES) {
            TimedProcess process = launch(new Case("sinks", grid, "count 3 " + line), 1);
            Bench.row(
                    line,
                    process.seconds(),
                    (long) number(process, "evaluations"),
                    digits(number(process, "value")),
                    process.find("\"optimal\": ?(\\w+)"));
        }
    }

    private void seeds(String only) throws IOException {
        Bench.header("Problem", "Optimum", "Seeds of " + SEEDS + " that find it");
        List<Case> problems = new ArrayList<>(topologies().subList(0, 2));
        SENSOR_CASES.forEach(line -> problems.add(new Case("sinks", grid, "count 3 " + line)));
        problems.removeIf(
                problem -> !Pattern.compile(only).matcher(problem.line).find());
        for (Case problem : problems) {
            Report proof = solve(problem.with("search exhaustive time-limit 10m"));
            long hits = IntStream.rangeClosed(1, SEEDS)
                    .filter(seed -> value(solve(problem.with("seed " + seed))) >= value(proof) * (1 - 1e-12))
                    .count();
            Bench.row(
                    problem.file.getFileName() + " " + problem.line,
                    digits(value(proof)) + (proof.fields().get("optimal").equals(true) ? "" : " (not proved)"),
                    hits);
        }
    }

    /** The first population depends on the seed alone, so it is the same in all three modes. */
    private void screening() throws IOException {
        Bench.header("Problem", "Screening", "Seconds", "Evaluations", "Screened", "Value", "Same design as none");
        Case sinks = new Case("sinks", grid, "count 3 node-p 0.9 measure connected-sensors");
        Case topology = candidates(20, 40, 0.8, 6);
        for (Case problem : List.of(
                topology.with("estimator factoring"),
                sinks.with("estimator factoring"),
                sinks.with("estimator frontier"))) {
            Case papers = problem.with("search genetic population 20 generations 10 mutation 0.1");
            solve(papers.with("seed 0"));
            Object plain = null;
            for (String mode : List.of("none", "bounds", "trend")) {
                Map<String, Object> report =
                        solve(papers.with("screening " + mode)).fields();
                plain = plain == null ? report.get("solution") : plain;
                double value = (double) ((Map<?, ?>) report.get("result")).get("value");
                Bench.row(
                        problem.optimiser + ", " + problem.line.replaceAll(".* ", ""),
                        mode,
                        report.get("seconds"),
                        report.get("evaluations"),
                        report.get("screened"),
                        digits(value),
                        report.get("solution").equals(plain));
            }
        }
    }

    private void relays() throws IOException {
        Bench.header("Sensors", "Side", "Seconds", "Evaluations", "Cost", "Value", "Guarantee");
        for (int sensors : new int[] {30, 300}) {
            Random random = new Random(sensors);
            int side = (int) (40 * Math.sqrt(sensors));
            StringBuilder table = new StringBuilder("id,x,y\nsink," + side / 2 + "," + side / 2 + "\n");
            for (int i = 0; i < sensors; i++) {
                table.append("s" + i + "," + random.nextInt(side) + "," + random.nextInt(side) + "\n");
            }
            Report report = solve(new Case(
                    "relays",
                    Files.writeString(bench.file("field.csv"), table),
                    "sinks sink range 60 unit-p 0.95 link-p 0.999 target 0.98"));
            Bench.row(
                    sensors,
                    side,
                    report.fields().get("seconds"),
                    report.fields().get("evaluations"),
                    ((Map<?, ?>) report.fields().get("solution")).get("cost"),
                    digits(value(report)),
                    ((Map<?, ?>) report.fields().get("result")).get("guarantee"));
        }
    }

    private void compare(Case problem, double greedy) throws IOException, InterruptedException {
        TimedProcess process = launch(problem, 1);
        Bench.header("Problem", "Process, s", "Evaluations", "Value", "Greedy");
        Bench.row(
                problem.line,
                process.seconds(),
                (long) number(process, "evaluations"),
                digits(number(process, "value")),
                digits(greedy));
    }

    /** Greedy: the shortest spanning tree, then always the pair with the most gain for its length. */
    private void backbone(Path file) throws IOException, InterruptedException {
        Network cities = bench.read(file);
        List<Link> pairs = new ArrayList<>();
        for (int a = 0; a < cities.nodeCount(); a++) {
            for (int b = 0; b < a; b++) {
                pairs.add(Link.builder(
                                a + "-" + b, cities.node(a).id(), cities.node(b).id())
                        .cost(cities.node(a)
                                .position()
                                .orElseThrow()
                                .distanceTo(cities.node(b).position().orElseThrow()))
                        .build());
            }
        }
        ToDoubleFunction<Link> km = link -> link.cost().orElseThrow();
        pairs.sort(Comparator.comparingDouble(km));
        DisjointSets parts = new DisjointSets(cities.nodeCount());
        List<Link> built = new ArrayList<>(pairs.stream()
                .filter(link -> parts.union(
                        cities.indexOf(link.from()).orElseThrow(),
                        cities.indexOf(link.to()).orElseThrow()))
                .toList());
        long budget = Math.round(1.5 * built.stream().mapToDouble(km).sum());
        ToDoubleFunction<List<Link>> value = links -> bench.estimate(
                        bench.problem(cities.withLinks(links), "all-terminal", "link-q", "0.01"), "frontier")
                .value()
                .value();
        while (true) {
            double now = value.applyAsDouble(built);
            double left = budget - built.stream().mapToDouble(km).sum();
            Optional<Map.Entry<Link, Double>> best = pairs.stream()
                    .filter(link -> km.applyAsDouble(link) <= left && !built.contains(link))
                    .map(link -> Map.entry(
                            link,
                            (value.applyAsDouble(Stream.concat(built.stream(), Stream.of(link))
                                                    .toList())
                                            - now)
                                    / km.applyAsDouble(link)))
                    .max(Map.Entry.comparingByValue());
            if (best.isEmpty()) {
                compare(new Case("topology", file, "all-pairs true cost-per-km 1 link-q 0.01 budget " + budget), now);
                return;
            }
            built.add(best.get().getKey());
        }
    }

    /** Greedy: always the one further sink that helps most. */
    private void lab(Path file) throws IOException, InterruptedException {
        for (String range : List.of("7", "10")) {
            Network motes = bench.read(file, "range", range);
            Map.Entry<String, Double> best = Map.entry("", 0.0);
            for (int sink = 0; sink < 3; sink++) {
                String placed = best.getKey();
                best = motes.nodes().stream()
                        .filter(node -> !("," + placed).contains("," + node.id() + ","))
                        .map(node -> placed + node.id() + ",")
                        .map(sinks -> Map.entry(
                                sinks,
                                bench.estimate(
                                                bench.problem(
                                                        motes, "connected-sensors", "node-p", "0.9", "sinks", sinks),
                                                "frontier")
                                        .value()
                                        .value()))
                        .max(Map.Entry.comparingByValue())
                        .orElseThrow();
            }
            compare(new Case("sinks", file, "count 3 node-p 0.9 range " + range), best.getValue());
        }
    }
}
