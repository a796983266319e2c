package org.netrel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.ArrayGraph;

/**
 * Times capacity and direction as whole processes, beside plain Monte Carlo at the same precision.
 *
 * <p>Arguments: folders that hold the networks, at any depth, and then the names of any rows to run alone.
 */
public final class CapacityBenchmark {
    /** Plain Monte Carlo is stopped after this, and its time is projected from its interval. */
    private static final int SAMPLING_SECONDS = 10;

    private static final double ONE_PER_CENT = 0.01;
    private static final Set<String> THERMAL_AND_HYDRO = Set.of("CT", "CC", "STEAM", "NUCLEAR", "HYDRO", "ROR");

    /** The arguments of a row, made only if it is run. */
    private interface Input {
        List<Object> make() throws IOException;
    }

    private record Row(String name, double precision, Input input) {}

    private final List<Path> folders;
    private final Bench bench;

    private CapacityBenchmark(List<Path> folders, Bench bench) {
        this.folders = folders;
        this.bench = bench;
    }

    public static void main(String[] arguments) throws Exception {
        Map<Boolean, List<String>> given =
                Arrays.stream(arguments).collect(Collectors.partitioningBy(word -> Files.isDirectory(Path.of(word))));
        List<Path> folders = given.get(true).stream().map(Path::of).toList();
        List<String> wanted = given.get(false);
        try (Bench bench = new Bench()) {
            List<Row> rows = new CapacityBenchmark(folders, bench).rows();
            List<String> names = rows.stream().map(Row::name).toList();
            if (folders.isEmpty() || !names.containsAll(wanted)) {
                throw new IllegalArgumentException("Give the networks' folders, and then any of the rows " + names);
            }
            Bench.header("Problem", "Shortfall", "Guarantee", "Estimator", "Time, s", "Monte Carlo to", "Time, s");
            for (Row row : rows) {
                if (wanted.isEmpty() || wanted.contains(row.name)) {
                    time(row);
                }
            }
        }
    }

    private List<Row> rows() {
        return List.of(
                new Row(
                        "rbts",
                        ONE_PER_CENT,
                        () -> List.of(
                                find("rbts.csv"),
                                "--nodes",
                                find("rbts-loads.csv"),
                                "--units",
                                find("rbts-units.csv"),
                                "--capacities")),
                new Row(
                        "b4",
                        0.001,
                        () -> List.of(
                                find("B4.csv"),
                                "--demands",
                                find("B4-demands.csv"),
                                "--link-q=0.004",
                                "--capacities",
                                "--share=1",
                                "--rel-error=0.001")),
                new Row(
                        "ieee118",
                        ONE_PER_CENT,
                        () -> List.of(find("pglib_opf_case118_ieee.m"), "--capacities", "--link-q=0.001")),
                new Row("rts-gmlc", ONE_PER_CENT, this::reliabilityTestSystem),
                new Row("germany50-optimal", ONE_PER_CENT, () -> germany50("optimal")),
                new Row("germany50-shortest", ONE_PER_CENT, () -> germany50("shortest")),
                new Row("ky4", ONE_PER_CENT, () -> List.of(find("ky4.inp"), "--one-way", "--link-q=0.001")));
    }

    private static void time(Row row) throws IOException, InterruptedException {
        List<Object> input = row.input.make();
        TimedProcess own = analyse(input);
        List<Object> plain = new ArrayList<>(input);
        plain.addAll(List.of("--estimator=monte-carlo", "--time-limit=" + SAMPLING_SECONDS + "s"));
        if (input.stream().noneMatch(word -> word.toString().startsWith("--rel-error"))) {
            plain.add("--rel-error=" + (input.contains("--capacities") ? row.precision : 1e-9));
        }
        TimedProcess sampled = analyse(plain);
        double missed = halfWidth(sampled) / number(own, "value") / row.precision;
        // A quarter of the limit is kept for the parts, so only the rest went into the interval.
        double projected = missed * missed * 0.75 * SAMPLING_SECONDS;
        Bench.row(
                row.name,
                String.format(
                        Locale.ROOT,
                        "%.5g ± %.2g%%",
                        number(own, "value"),
                        100 * halfWidth(own) / number(own, "value")),
                own.find("\"guarantee\":\"(\\w+)\""),
                own.find("\"estimator\":\"([\\w-]+)\""),
                own.seconds(),
                100 * row.precision + "%",
                missed <= 1.05 && sampled.seconds() < 0.75 * SAMPLING_SECONDS
                        ? (Object) sampled.seconds()
                        : String.format(Locale.ROOT, "about %.2g", projected));
    }

    private static TimedProcess analyse(List<Object> arguments) throws IOException, InterruptedException {
        return TimedProcess.once(TimedProcess.netrel(Stream.concat(Stream.of("analyse", "--json"), arguments.stream())
                .toArray()));
    }

    private static double number(TimedProcess process, String field) {
        return Double.parseDouble(process.find("\"(?:shortfall|failure)\":\\{[^}]*?\"" + field + "\":([^,}]+)"));
    }

    private static double halfWidth(TimedProcess process) {
        return (number(process, "upper") - number(process, "lower")) / 2;
    }

    private Path find(String name) throws IOException {
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                Optional<Path> found =
                        files.filter(file -> file.endsWith(name)).sorted().findFirst();
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        throw new IOException("None of the folders holds " + name);
    }

    /** The peak load, the continuous ratings, and the published outage rates of the branches and units. */
    private List<Object> reliabilityTestSystem() throws IOException {
        return List.of(
                columns(
                        "branch.csv",
                        row -> true,
                        "from,to,capacity,failure rate,mttr",
                        "From Bus",
                        "To Bus",
                        "Cont Rating",
                        "Perm OutRate",
                        "Duration"),
                "--nodes",
                columns("bus.csv", row -> true, "id,demand", "Bus ID", "MW Load"),
                "--units",
                columns(
                        "gen.csv",
                        row -> THERMAL_AND_HYDRO.contains(row.get("Unit Type")),
                        "node,supply,q",
                        "Bus ID",
                        "PMax MW",
                        "FOR"),
                "--capacities");
    }

    private Path columns(String name, Predicate<Map<String, String>> wanted, String head, String... columns)
            throws IOException {
        List<String> lines = Files.readAllLines(find("rts-gmlc/" + name));
        String[] names = lines.get(0).split(",", -1);
        List<String> kept = new ArrayList<>(List.of(head));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Map<String, String> row = new HashMap<>();
            IntStream.range(0, names.length).forEach(i -> row.put(names[i], cells[i]));
            if (wanted.test(row)) {
                kept.add(Arrays.stream(columns).map(row::get).collect(Collectors.joining(",")));
            }
        }
        return Files.write(bench.file(name), kept);
    }

    /** Each link has twice the load that its busier direction has under ECMP by hops, with nothing failed. */
    private List<Object> germany50(String routing) throws IOException {
        Network network = bench.read(find("germany50.txt"));
        double[][] load = new double[network.linkCount()][2];
        for (Demand demand : network.demands()) {
            int[] hops = hopsTo(network, network.indexOf(demand.to()).orElseThrow());
            spread(network, hops, network.indexOf(demand.from()).orElseThrow(), demand.volume(), load);
        }
        List<String> links = new ArrayList<>(List.of("from,to,capacity"));
        for (int link = 0; link < load.length; link++) {
            links.add(network.link(link).from() + "," + network.link(link).to() + ","
                    + 2 * Math.max(load[link][0], load[link][1]));
        }
        List<String> demands = new ArrayList<>(List.of("from,to,volume"));
        network.demands().forEach(demand -> demands.add(demand.from() + "," + demand.to() + "," + demand.volume()));
        return List.of(
                Files.write(bench.file("links.csv"), links),
                "--demands",
                Files.write(bench.file("demands.csv"), demands),
                "--link-q=0.001",
                "--capacities",
                "--routing=" + routing);
    }

    private static int[] hopsTo(Network network, int end) {
        int[] hops = new int[network.nodeCount()];
        Arrays.fill(hops, hops.length);
        hops[end] = 0;
        for (int node : ArrayGraph.of(network).breadthFirst(end)) {
            for (int k = 0; k < network.degree(node); k++) {
                hops[node] = Math.min(hops[node], 1 + hops[network.opposite(network.incidentLink(node, k), node)]);
            }
        }
        return hops;
    }

    private static void spread(Network network, int[] hops, int node, double volume, double[][] load) {
        int[] onward = IntStream.range(0, network.degree(node))
                .map(k -> network.incidentLink(node, k))
                .filter(link -> hops[network.opposite(link, node)] < hops[node])
                .toArray();
        for (int link : onward) {
            load[link][network.from(link) == node ? 0 : 1] += volume / onward.length;
            spread(network, hops, network.opposite(link, node), volume / onward.length, load);
        }
    }
}
