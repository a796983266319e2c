package org.netrel.api.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Names;
import org.netrel.api.Probability;
import org.netrel.api.engine.PluginException;
import org.netrel.api.structure.ConnectedPairs;
import org.netrel.api.structure.Connectivity;
import org.netrel.api.structure.ServedCount;
import org.netrel.api.structure.ServedGroups;
import org.netrel.api.structure.ServedSensors;
import org.netrel.api.structure.ServedWeight;
import org.netrel.api.structure.ShortPaths;

/**
 * A measure bound to a network: the value of each state. The answer is the expected value.
 *
 * <p>Most functions have one output. One with several, such as "is this sensor served?" for each sensor, says how their
 * expectations combine, and estimators report each output's own expectation where they know it.
 *
 * <pre>{@code
 * StateFunction.probability(() -> state -> state.failedCount() < 3).monotone().build()
 * }</pre>
 */
public final class StateFunction {
    /** How the expectations of the outputs make the answer. */
    public enum Combination {
        SUM,
        MINIMUM
    }

    // Functions written against 1.0 say these things only through that release's structures. No later one belongs here.
    private static final Set<Class<?>> YES_OR_NO_STRUCTURES =
            Set.of(Connectivity.class, ShortPaths.class, ServedCount.class, ServedWeight.class);
    private static final Set<Class<?>> OTHER_GROWING_STRUCTURES =
            Set.of(ConnectedPairs.class, ServedSensors.class, ServedGroups.class);

    private final Supplier<Evaluator> evaluators;
    private final Scale outputScale;
    private final Combination combination;
    private final List<String> outputNames;
    private final String outputKind;
    private final boolean monotone;
    private final boolean growing;
    private final int[] perfectNodes;
    private final List<Structure> structures;
    private final boolean yesOrNo;
    private final @Nullable String measure;
    private final @Nullable Parts parts;
    private final @Nullable Phrasing phrasing;
    private final List<Conditional> conditionals;
    private final boolean supported;
    private final double secondsPerState;
    private final @Nullable String assumption;
    private final Supplier<List<String>> warnings;
    private final @Nullable Supplier<StateFunction> bottlenecks;

    /** A structure that describes the function only while some nodes never fail, and whether they are known not to. */
    private record Conditional(Structure structure, int[] perfectNodes, boolean holds) {}

    private StateFunction(Builder builder) {
        evaluators = builder.evaluators;
        outputScale = builder.outputScale;
        combination = builder.combination;
        outputNames = builder.outputNames;
        outputKind = builder.outputKind;
        monotone = builder.monotone;
        growing = builder.growing;
        perfectNodes = builder.perfectNodes;
        structures = List.copyOf(builder.structures);
        yesOrNo = builder.yesOrNo;
        measure = null;
        parts = builder.parts;
        phrasing = builder.phrasing;
        conditionals = List.copyOf(builder.conditionals);
        supported = builder.supported;
        secondsPerState = builder.secondsPerState;
        assumption = builder.assumption;
        warnings = builder.warnings;
        bottlenecks = builder.bottlenecks;
    }

    /** The same function, naming a measure when its values are refused. */
    StateFunction(StateFunction original, String measure) {
        this(original, measure, original.conditionals);
    }

    private StateFunction(StateFunction original, @Nullable String measure, List<Conditional> conditionals) {
        evaluators = original.evaluators;
        outputScale = original.outputScale;
        combination = original.combination;
        outputNames = original.outputNames;
        outputKind = original.outputKind;
        monotone = original.monotone;
        growing = original.growing;
        perfectNodes = original.perfectNodes;
        structures = original.structures;
        yesOrNo = original.yesOrNo;
        this.measure = measure;
        parts = original.parts;
        phrasing = original.phrasing;
        this.conditionals = conditionals;
        supported = original.supported;
        secondsPerState = original.secondsPerState;
        assumption = original.assumption;
        warnings = original.warnings;
        bottlenecks = original.bottlenecks;
    }

    /**
     * The function of other elements that stand in front of this one's, as hazards do. It has one structure in place of these.
     *
     * @param staysMonotone whether it is monotone if this is
     * @param ofParts makes the like of it from the function of the parts
     */
    StateFunction behind(
            Structure structure,
            Supplier<Evaluator> outer,
            boolean staysMonotone,
            UnaryOperator<StateFunction> ofParts) {
        Builder builder = new Builder(outputScale, outer);
        builder.combination = combination;
        builder.outputNames = outputNames;
        builder.outputKind = outputKind;
        builder.monotone = monotone && staysMonotone;
        builder.growing = isGrowing();
        builder.perfectNodes = perfectNodes;
        builder.yesOrNo = isYesOrNo();
        builder.phrasing = phrasing;
        builder.supported = supported;
        builder.secondsPerState = secondsPerState;
        builder.assumption = assumption;
        builder.warnings = warnings;
        Supplier<StateFunction> plainBottlenecks = bottlenecks;
        builder.bottlenecks = plainBottlenecks == null ? null : () -> ofParts.apply(plainBottlenecks.get());
        builder.parts = parts().map(own ->
                        Parts.of(own.noun(), own.count(), own::nodes, own::weight, () -> ofParts.apply(own.function())))
                .orElse(null);
        return builder.structure(structure).build();
    }

    /** The probability that a test passes. The supplier gives a new test for each thread. */
    public static Builder probability(Supplier<? extends Predicate<State>> tests) {
        Builder builder = new Builder(Scale.PROBABILITY, () -> {
            Predicate<State> test = tests.get();
            return SupportedEvaluator.over((state, outputs) -> outputs[0] = test.test(state) ? 1 : 0, test);
        });
        builder.yesOrNo = true;
        return builder;
    }

    /** The expectation of a value that stays within a scale. The supplier gives a new function for each thread. */
    public static Builder expectation(Scale scale, Supplier<? extends ToDoubleFunction<State>> functions) {
        return new Builder(scale, () -> {
            ToDoubleFunction<State> function = functions.get();
            return SupportedEvaluator.over((state, outputs) -> outputs[0] = function.applyAsDouble(state), function);
        });
    }

    /**
     * Several named outputs, each from 0 to 1, whose expectations are probabilities.
     *
     * @param kind what an output stands for, as a singular noun such as {@code sensor}
     */
    public static Builder combining(
            Combination combination, String kind, List<String> names, Supplier<Evaluator> evaluators) {
        if (names.isEmpty()) {
            throw new IllegalArgumentException("A function needs at least one output");
        }
        Builder builder = new Builder(Scale.PROBABILITY, evaluators);
        builder.combination = combination;
        builder.outputKind = kind;
        builder.outputNames = List.copyOf(names);
        return builder;
    }

    /**
     * An evaluator for one thread. It throws {@link PluginException} for NaN or a value outside the scale. If the function
     * {@link #isSupported}, it is {@link Supporting} too.
     */
    public Evaluator newEvaluator() {
        Evaluator own = evaluators.get();
        if (supported && !(own instanceof Supporting)) {
            throw new PluginException(
                    "The measure " + (measure == null ? "" : Names.quote(measure) + " ")
                            + "claims to be supported, but its evaluator is not Supporting. Tell the plugin's author.",
                    new IllegalStateException("Not Supporting: " + own.getClass()));
        }
        return yesOrNo
                ? own
                : SupportedEvaluator.over(new CheckedEvaluator(own, outputCount(), outputScale, measure), own);
    }

    /** Whether its evaluators say what a value rests on; see {@link Builder#supported}. */
    public boolean isSupported() {
        return supported;
    }

    /** The rough time to value a state on one core; 0 unless that is much more than one search of the network takes. */
    public double secondsPerState() {
        return secondsPerState;
    }

    /** What the model leaves out, if every result should say so. */
    public Optional<String> assumption() {
        return Optional.ofNullable(assumption);
    }

    /** What a user should be told of the input. Finding out may take as long as valuing a state. */
    public List<String> warnings() {
        return warnings.get();
    }

    /** If links have capacities, a function with one output for each link: 1 if its capacity holds the value down, else 0. */
    public Optional<StateFunction> bottlenecks() {
        return Optional.ofNullable(bottlenecks).map(Supplier::get);
    }

    public int outputCount() {
        return Math.max(1, outputNames.size());
    }

    /** The names of the outputs; empty unless the function is {@link #combining}. */
    public List<String> outputNames() {
        return outputNames;
    }

    /** What a named output stands for. */
    public String outputKind() {
        return outputKind;
    }

    /** The range of each output. */
    public Scale outputScale() {
        return outputScale;
    }

    /** How the outputs combine. Under {@link Combination#SUM}, the answer is also the expectation of their sum. */
    public Combination combination() {
        return combination;
    }

    /** The range of the answer. */
    public Scale scale() {
        return outputNames.isEmpty() || combination == Combination.MINIMUM
                ? outputScale
                : Scale.of(0, outputNames.size());
    }

    /** Whether repairing an element never lowers an output. */
    public boolean isMonotone() {
        return monotone;
    }

    /** Whether the value of each state is 0 or 1, as it is for a function made by {@link #probability}. */
    public boolean isYesOrNo() {
        return yesOrNo || hasAny(YES_OR_NO_STRUCTURES);
    }

    /** Whether the network is never worse for a further link or relay; see {@link Builder#growing}. */
    public boolean isGrowing() {
        return growing || (monotone && (hasAny(YES_OR_NO_STRUCTURES) || hasAny(OTHER_GROWING_STRUCTURES)));
    }

    private boolean hasAny(Set<Class<?>> kinds) {
        return structures.stream().map(Object::getClass).anyMatch(kinds::contains);
    }

    int[] perfectNodes() {
        return perfectNodes;
    }

    /** The function's description of this kind, if it has one. */
    public <T extends Structure> Optional<T> structure(Class<T> kind) {
        return Stream.concat(
                        structures.stream(),
                        conditionals.stream().filter(Conditional::holds).map(Conditional::structure))
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    /** How reports speak of its value, if that is no probability and it says so. */
    public Optional<Phrasing> phrasing() {
        return Optional.ofNullable(phrasing);
    }

    /** Whether a state's value depends only on which nodes work, and which of them have paths between them. */
    public boolean dependsOnlyOnComponents() {
        return Stream.concat(
                        structures.stream(),
                        conditionals.stream().filter(Conditional::holds).map(Conditional::structure))
                .anyMatch(Structure::dependsOnlyOnComponents);
    }

    /** What the function is the sum of, if it says so. */
    public Optional<Parts> parts() {
        return Optional.ofNullable(parts);
    }

    /** The same function, with just those structures that hold where elements have these probabilities. */
    StateFunction under(Probability[] probabilities) {
        if (conditionals.isEmpty()) {
            return this;
        }
        List<Conditional> checked = new ArrayList<>();
        for (Conditional each : conditionals) {
            boolean holds = Arrays.stream(each.perfectNodes).allMatch(node -> probabilities[node].q() == 0);
            checked.add(new Conditional(each.structure, each.perfectNodes, holds));
        }
        return checked.equals(conditionals) ? this : new StateFunction(this, measure, checked);
    }

    /** Adds what else is known about a function. */
    public static final class Builder {
        private final Scale outputScale;
        private final Supplier<Evaluator> evaluators;
        private final List<Structure> structures = new ArrayList<>();
        private Combination combination = Combination.SUM;
        private List<String> outputNames = List.of();
        private String outputKind = "output";
        private boolean monotone;
        private boolean growing;
        private boolean yesOrNo;
        private int[] perfectNodes = {};
        private @Nullable Parts parts;
        private @Nullable Phrasing phrasing;
        private final List<Conditional> conditionals = new ArrayList<>();
        private boolean supported;
        private double secondsPerState;
        private @Nullable String assumption;
        private Supplier<List<String>> warnings = List::of;
        private @Nullable Supplier<StateFunction> bottlenecks;

        private Builder(Scale outputScale, Supplier<Evaluator> evaluators) {
            this.outputScale = outputScale;
            this.evaluators = evaluators;
        }

        /** Promises that repairing an element never lowers an output. */
        public Builder monotone() {
            monotone = true;
            return this;
        }

        /**
         * Promises that the function is {@link #monotone}, and that no output falls when the measure is bound to a network
         * with a further link or, if it has sinks, a further relay. A count of failures is monotone, but not growing.
         */
        public Builder growing() {
            growing = true;
            return monotone();
        }

        /** Names the nodes that never fail under this measure, whatever the file says: sinks, for example. */
        public Builder perfectNodes(int... nodes) {
            perfectNodes = nodes.clone();
            return this;
        }

        /** Adds a description; a function may have several, of different kinds. */
        public Builder structure(Structure structure) {
            structures.add(structure);
            return this;
        }

        /**
         * Adds a description that is true only while some nodes never fail, such as sources that it calls sinks. A
         * {@link Problem}'s function offers it if that problem's probabilities say so.
         */
        public Builder structureWhilePerfect(Structure structure, int... nodes) {
            conditionals.add(new Conditional(structure, nodes.clone(), false));
            return this;
        }

        /**
         * Promises that each test, function or evaluator that the supplier gives is {@link Supporting} too. An estimator can
         * then split the states on the few elements that matter. The function need not be monotone.
         */
        public Builder supported() {
            supported = true;
            return this;
        }

        /** Says that a state is dear to value, so that estimators claim more time. It must be the same on every machine. */
        public Builder secondsPerState(double seconds) {
            if (!(seconds >= 0 && Double.isFinite(seconds))) {
                throw new IllegalArgumentException("Not a time: " + seconds);
            }
            secondsPerState = seconds;
            return this;
        }

        /** Says in a sentence or two what the model leaves out. */
        public Builder assumption(String sentences) {
            assumption = sentences;
            return this;
        }

        /** Gives the warnings for a result. They are asked for only when one is reported. */
        public Builder warnings(Supplier<List<String>> finder) {
            warnings = finder;
            return this;
        }

        /** Gives the function that {@link StateFunction#bottlenecks} describes. */
        public Builder bottlenecks(Supplier<StateFunction> function) {
            bottlenecks = function;
            return this;
        }

        public Builder phrasing(Phrasing words) {
            phrasing = words;
            return this;
        }

        /** Says what the function is the sum of, so that reports can list each part's own probability. */
        public Builder parts(Parts summed) {
            parts = summed;
            return this;
        }

        public StateFunction build() {
            return new StateFunction(this);
        }
    }
}
