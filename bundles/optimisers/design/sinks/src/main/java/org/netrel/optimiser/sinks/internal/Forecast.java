package org.netrel.optimiser.sinks.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.structure.ServedSensors;
import org.netrel.kernel.design.Genome;
import org.netrel.kernel.search.Scored;

/**
 * A guess, in microseconds, at the sensors that a placement loses: for each likely {@link Separators separator} that holds no
 * sink, its probability times the sensors on the sides that have none. One list serves all placements. It only suggests
 * placements; the task's measure judges them.
 */
final class Forecast {
    private static final int MOST_NODES = 500;
    private static final int STARTS = 8;

    /** The separators times the sinks that all the guesses of the first search may look at. */
    private static final double MOST_WORK = 1e8;

    /** A guess explains a loss that it is within this factor of. */
    private static final double NEAR = 2;

    private final Genome candidates;
    private final Genome kept;
    private final List<Separators.Separator> separators;

    /** For each separator, the working sensors to expect on each side, and last on all. */
    private final double[][] sensorsBySide;

    /** For each node, what it counts as a sensor: its chance of working, and of not. */
    private final double[] counted;

    private final double[] lostAlone;
    private final Map<Genome, Double> guesses = new HashMap<>();

    private Forecast(Problem sinkless, int[] sensors, Genome candidates, Genome kept, Run run) {
        this.candidates = candidates;
        this.kept = kept;
        Network network = sinkless.network();
        counted = new double[network.nodeCount()];
        lostAlone = new double[counted.length];
        for (int sensor : sensors) {
            counted[sensor] = sinkless.probability(sensor).p();
            lostAlone[sensor] = sinkless.probability(sensor).q();
        }
        double[] q = IntStream.range(0, network.elementCount())
                .mapToDouble(element -> sinkless.probability(element).q())
                .toArray();
        separators = Separators.likeliest(network, q, run);
        sensorsBySide = separators.stream().map(this::sensorsBySide).toArray(double[][]::new);
    }

    /** Empty unless the measure counts served sensors, on a network that is small enough and has independent, two-way elements. */
    static Optional<Forecast> of(Network base, Problem typical, Genome candidates, Genome kept, Run run) {
        StateFunction function = typical.function();
        boolean suits = function.structure(ServedSensors.class).isPresent()
                && function.combination() == StateFunction.Combination.SUM
                && base.nodeCount() <= MOST_NODES
                && base.nodes().stream().allMatch(Node::isRelay);
        if (!suits) {
            return Optional.empty();
        }
        int[] sensors = run.arguments()
                .find(Measure.SENSORS)
                .map(base::resolve)
                .orElseGet(() -> IntStream.range(0, base.nodeCount())
                        .filter(node -> base.node(node).isSensor())
                        .toArray());
        Problem sinkless =
                Problem.of(base, StateFunction.probability(() -> state -> true).build());
        return Optional.of(new Forecast(sinkless, sensors, candidates, kept, run));
    }

    private double[] sensorsBySide(Separators.Separator separator) {
        double[] sensors = new double[separator.sides() + 1];
        for (int node = 0; node < counted.length; node++) {
            if (separator.sideOf()[node] != Separators.WITHIN) {
                sensors[separator.sideOf()[node]] += counted[node];
                sensors[separator.sides()] += counted[node];
            }
        }
        return sensors;
    }

    /** The working sensors that are cut off. */
    private double cutOff(Genome placed) {
        int[] sinks = placed.plus(kept).toArray();
        double sum = 0;
        for (int i = 0; i < sensorsBySide.length; i++) {
            int[] sideOf = separators.get(i).sideOf();
            double lost = sensorsBySide[i][sensorsBySide[i].length - 1];
            for (int k = 0; k < sinks.length && lost > 0; k++) {
                int side = sideOf[sinks[k]];
                boolean again = false;
                for (int earlier = 0; earlier < k; earlier++) {
                    again |= sideOf[sinks[earlier]] == side;
                }
                lost = side == Separators.WITHIN ? 0 : again ? lost : lost - sensorsBySide[i][side];
            }
            // Less than this is what the subtractions leave.
            sum += lost > 1e-9 ? separators.get(i).probability() * lost : 0;
        }
        return sum;
    }

    /** A sensor that becomes a sink no longer counts. */
    private double guess(Genome placed) {
        return guesses.computeIfAbsent(
                placed,
                key -> cutOff(key)
                        + key.stream().mapToDouble(node -> counted[node]).sum());
    }

    /** Some placements, the most promising first. */
    List<Genome> bestOf(Stream<Genome> placements, long count) {
        return placements
                .sorted(Comparator.comparingDouble(this::guess).thenComparing(Genome::toArray, Arrays::compare))
                .limit(count)
                .toList();
    }

    /** The placements that differ from one by a single sink. */
    Stream<Genome> around(Genome placed) {
        return candidates.minus(placed).stream()
                .boxed()
                .flatMap(node ->
                        placed.stream().mapToObj(sink -> placed.minus(sink).plus(node)));
    }

    /** The most promising placements that descents from one and from some random ones meet. */
    List<Genome> promising(Genome first, long count, SplittableRandom random, Run run) {
        double most = MOST_WORK / first.size() / Math.max(1, separators.size());
        for (int start = 0; start < STARTS; start++) {
            Genome at = start == 0 ? first : candidates.sample(first.size(), random);
            for (Genome last = null; !at.equals(last) && guesses.size() < most && !run.isStopped(); ) {
                last = at;
                at = bestOf(Stream.concat(Stream.of(at), around(at)), 1).get(0);
            }
        }
        return bestOf(List.copyOf(guesses.keySet()).stream(), count);
    }

    /** Whether the guess for a placement is close to what the measure found, so that other guesses can be trusted. */
    boolean explains(Scored found) {
        Genome sinks = found.genome().plus(kept);
        double cutOff = found.score().shortfall()
                - IntStream.range(0, lostAlone.length)
                        .filter(node -> !sinks.contains(node))
                        .mapToDouble(node -> lostAlone[node])
                        .sum();
        double guess = cutOff(found.genome());
        return found.score().isFull()
                && found.score().doubt() <= cutOff / NEAR
                && guess <= NEAR * cutOff
                && cutOff <= NEAR * guess;
    }
}
