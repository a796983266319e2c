package org.netrel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.netrel.api.Probability;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;

/** Reading 100,000 and 1,000,000 links in each format that is written, and linking position lists: whole processes. */
public final class FilesBenchmark {
    private static final int[] LINKS = {100_000, 1_000_000};

    private FilesBenchmark() {}

    public static void main(String[] formats) throws IOException, InterruptedException {
        try (Bench bench = new Bench()) {
            Bench.header("File", "Links", "MB on disk", "Seconds", "Peak MB");
            for (int links : LINKS) {
                Network network = ladderWithProbabilities(links);
                for (String format :
                        formats.length > 0 ? List.of(formats) : List.of("csv", "json", "graphml", "gml", "dot")) {
                    time(format, bench.write(network, "net." + format));
                }
                time("positions", bench.write(field(links / 5), "field.nodes"), "--range", "1.8");
            }
        }
    }

    private static void time(String name, Path file, String... flags) throws IOException, InterruptedException {
        List<Object> words = new ArrayList<>(List.of("info", file, "--json"));
        words.addAll(List.of(flags));
        TimedProcess run = TimedProcess.once(TimedProcess.netrel(words.toArray()));
        Bench.row(name, run.find("\"links\":(\\d+)"), Files.size(file) / 1e6, run.seconds(), run.megabytes());
        Files.delete(file);
    }

    private static Network ladderWithProbabilities(int links) {
        SplittableRandom random = new SplittableRandom(1);
        Network.Builder network = Network.builder("net");
        for (int i = 0; i < links; i++) {
            network.link(
                    "n" + i / 2,
                    "n" + (i / 2 + 1 + i % 2),
                    Probability.working(random.nextInt(900_000, 999_000) / 1e6));
        }
        return network.build();
    }

    /** One sensor to a unit of area. */
    private static Network field(int sensors) {
        SplittableRandom random = new SplittableRandom(1);
        double side = Math.sqrt(sensors);
        Network.Builder network = Network.builder("field");
        for (int i = 0; i < sensors; i++) {
            network.add(Node.builder("s" + i)
                    .position(Position.of(random.nextDouble(side), random.nextDouble(side)))
                    .build());
        }
        return network.build();
    }
}
