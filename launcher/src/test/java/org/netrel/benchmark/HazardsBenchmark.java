package org.netrel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.network.Network;

/** Times networks with hazards as whole processes: real ones from some folders, and large grids of its own. */
public final class HazardsBenchmark {
    private static final int REPEATS = 3;
    private static final int SIDE = 100;
    private static final int HAZARDS = 1000;

    /** Each is a title and then arguments; those with a dot and a letter after it are files. */
    private static final List<String> REAL = List.of(
            "Kdl with 200 ducts|Kdl-links.csv --hazards Kdl-ducts.csv --link-q 0.001 --terminals 3,150",
            "B4 over its 19 fibres|B4-over-fibre.csv --hazard-q 0.002",
            "Italy under 323 earthquake scenarios|italy.csv --hazards italy-quakes-VI.csv",
            "Net3 with 23 segments|Net3.inp --valves Net3-valves-random.csv --link-q 1e-4");

    private HazardsBenchmark() {}

    public static void main(String[] folders) throws Exception {
        Bench.header("Network", "Method", "Guarantee", "analyse, s", "importance, s");
        for (String row : folders.length == 0 ? List.<String>of() : REAL) {
            List<String> arguments = new ArrayList<>();
            for (String word : row.substring(row.indexOf('|') + 1).split(" ", -1)) {
                arguments.add(word.matches(".*\\.[a-z]+") ? find(word, folders) : word);
            }
            TimedProcess analysis = time("analyse", arguments);
            Bench.row(
                    row.substring(0, row.indexOf('|')),
                    analysis.find("\"estimator\":\"([\\w-]+)\""),
                    analysis.find("\"guarantee\":\"(\\w+)\""),
                    analysis.seconds(),
                    time("importance", arguments).seconds());
        }
        Bench.header("100×100 grid with 1,000 hazards, all at q = 1e-5", "Method", "Q", "Time to 2%, s");
        try (Bench bench = new Bench()) {
            Network grid = bench.generate("grid", "rows", Integer.toString(SIDE));
            Path file = bench.write(grid, "grid.json");
            grid(file, Files.writeString(bench.file("ducts.csv"), ducts(grid)), "Ducts of two links, all nodes");
            grid(file, bench.file("ducts.csv"), "The same, corner to corner", "--terminals", "0," + (SIDE * SIDE - 1));
            grid(
                    file,
                    Files.writeString(bench.file("discs.csv"), discs()),
                    "Discs of radius up to 1.6, corner to corner",
                    "--terminals",
                    "0," + (SIDE * SIDE - 1));
        }
    }

    private static String find(String name, String[] folders) throws IOException {
        for (String folder : folders) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                Optional<Path> found = files.filter(file -> file.endsWith(name)).findFirst();
                if (found.isPresent()) {
                    return found.get().toString();
                }
            }
        }
        throw new IOException("No folder holds " + name);
    }

    private static TimedProcess time(String command, List<String> arguments) throws Exception {
        return TimedProcess.median(
                REPEATS,
                TimedProcess.netrel(Stream.concat(Stream.of(command, "--json"), arguments.stream())
                        .toArray()));
    }

    private static void grid(Path file, Path hazards, String title, String... more) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(
                file.toString(),
                "--hazards",
                hazards.toString(),
                "--link-q",
                "1e-5",
                "--hazard-q",
                "1e-5",
                "--rel-error",
                "0.02"));
        arguments.addAll(List.of(more));
        TimedProcess run = time("analyse", arguments);
        Bench.row(
                title,
                run.find("\"estimator\":\"([\\w-]+)\""),
                Double.parseDouble(run.find("\"failure\":\\{\"value\":([^,]+)")),
                run.seconds());
    }

    /** Each holds two of the links of a node that is no corner. */
    private static String ducts(Network grid) {
        SplittableRandom random = new SplittableRandom(1);
        return random.ints(0, grid.nodeCount())
                .filter(node -> grid.degree(node) > 2)
                .distinct()
                .limit(HAZARDS)
                .mapToObj(node -> {
                    int first = random.nextInt(grid.degree(node) - 1);
                    return "duct" + node + ","
                            + grid.link(grid.incidentLink(node, first)).id() + ";"
                            + grid.link(grid.incidentLink(node, first + 1)).id();
                })
                .collect(Collectors.joining("\n", "id,links\n", "\n"));
    }

    /** None reaches a corner, which would make failure common. */
    private static String discs() {
        SplittableRandom random = new SplittableRandom(2);
        return IntStream.range(0, HAZARDS)
                .mapToObj(disc -> "disc" + disc + "," + random.nextDouble(2, SIDE - 3) + ","
                        + random.nextDouble(2, SIDE - 3) + "," + random.nextDouble(0.4, 1.6))
                .collect(Collectors.joining("\n", "id,x,y,radius\n", "\n"));
    }
}
