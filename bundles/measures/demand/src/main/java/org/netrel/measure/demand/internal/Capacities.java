package org.netrel.measure.demand.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Phrasing;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Field;

/** What each link can carry in each direction. */
final class Capacities {
    static final Parameter<Boolean> FLAG =
            Parameter.flag("capacities", "Respect the links' capacity, in each direction, and the sources' supply.");
    static final Parameter<Double> DEFAULT = Parameter.number(
            "link-capacity",
            "With --capacities, the capacity of the links that have none; by default unlimited.",
            0,
            Double.MAX_VALUE);

    private static final String ASSUMPTION = "This is a transport model, in which flow takes any way that has room."
            + " It is not load flow or hydraulics.";

    /** Finds the links whose capacity holds a state's amount down. */
    @FunctionalInterface
    interface Bottlenecks {
        int[] in(State state);
    }

    private final Network network;
    private final double[] limits;

    private Capacities(Network network, double usual) {
        this.network = network;
        limits = network.links().stream()
                .mapToDouble(link -> Field.CAPACITY.amount(link).orElse(usual))
                .toArray();
    }

    /** Empty without the flag, in which case the options that depend on it are refused. */
    static Optional<Capacities> of(Network network, Arguments arguments, Parameter<?>... dependent) {
        if (arguments.get(FLAG)) {
            return Optional.of(new Capacities(network, arguments.find(DEFAULT).orElse(Double.POSITIVE_INFINITY)));
        }
        Stream.concat(Stream.of(DEFAULT), Stream.of(dependent))
                .filter(arguments::has)
                .findFirst()
                .ifPresent(idle -> {
                    throw new InputException(
                            idle + " would have no effect without " + FLAG, "Add " + FLAG + ", or drop it.");
                });
        return Optional.empty();
    }

    static boolean areMeant(Arguments arguments) {
        return arguments.get(FLAG) || arguments.has(DEFAULT);
    }

    /** Whether the user asked for direction, even if no link turned out to have any. */
    static boolean isDirected(Network network, Arguments arguments) {
        return network.aspects().contains(Aspect.ONE_WAY) || arguments.names().contains(Aspect.ONE_WAY.id());
    }

    /** The warning for a measure that is bound without the flag. */
    static List<String> unused(Network network) {
        if (network.links().stream().anyMatch(link -> Field.CAPACITY.of(link) != null)) {
            return List.of("The links' capacities are not used, so the answer may be too good. To respect them, give "
                    + FLAG + ".");
        }
        return Units.of(network).length == 0
                ? List.of()
                : List.of(
                        "The sizes of the units are not used, so any one serves all that it reaches. To respect them, give "
                                + FLAG + ".");
    }

    static Phrasing unserved(Phrasing phrasing) {
        return new Phrasing(phrasing.unit(), phrasing.lost().replace("cut off", "not served"), phrasing.share());
    }

    /** Infinite if the link has no limit. */
    double of(int link) {
        return limits[link];
    }

    /** Gives a function what reports say of every one that respects capacities. */
    void describe(StateFunction.Builder function, Supplier<? extends Bottlenecks> finders, Supplier<Shortage> intact) {
        function.assumption(ASSUMPTION).warnings(() -> intact.get().warnings(network));
        if (Arrays.stream(limits).anyMatch(Double::isFinite)) {
            function.bottlenecks(() -> StateFunction.combining(
                            StateFunction.Combination.SUM,
                            "link",
                            network.links().stream().map(Link::id).toList(),
                            () -> marking(finders.get()))
                    .build());
        }
    }

    private Evaluator marking(Bottlenecks finder) {
        return (state, outputs) -> {
            Arrays.fill(outputs, 0, limits.length, 0);
            for (int link : finder.in(state)) {
                outputs[link] = 1;
            }
        };
    }
}
