package org.netrel.kernel.cuts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.structure.ConnectedPairs;
import org.netrel.api.structure.ServedSensors;
import org.netrel.kernel.reduction.Exposure;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;

/**
 * Examines branches by maximum flows, each in O(n m²), which give their most probable cuts. A cut parts some terminal
 * from all earlier ones, or is a terminal itself.
 */
final class FlowExaminer implements Branch.Examiner {
    private final TerminalGraph source;
    private final Failures failures;
    private final CutGraph graph;
    private final Capacities capacities;
    private final int[] place;
    private final MaximumFlow flow;

    private FlowExaminer(Problem problem, TerminalGraph source, Failures failures, BooleanSupplier stop) {
        this.source = source;
        this.failures = failures;
        graph = CutGraph.unreduced(source);
        capacities = new Capacities(graph, true);
        flow = new MaximumFlow(graph, graph.ranks(graph.terminals()), capacities.byElement());
        flow.stopWhen(stop);
        place = new int[problem.network().elementCount()];
        Arrays.stream(graph.fallible()).forEach(element -> place[graph.cell(element)] = element);
    }

    /** Empty unless the function is harmed exactly when some terminals come apart. */
    static Optional<Branch.Examiner> of(Problem problem, Failures failures, BooleanSupplier stop) {
        StateFunction function = Exposure.described(problem).orElse(problem.function());
        return function.structure(ServedSensors.class)
                .flatMap(field -> servable(problem, field, failures))
                .or(() -> failures.best(0) < 1 ? Optional.empty() : allJoined(problem, function))
                .map(source -> new FlowExaminer(problem, source, failures, stop));
    }

    private static Optional<TerminalGraph> servable(Problem problem, ServedSensors field, Failures failures) {
        int[] sensors = field.sensors();
        int[] served = IntStream.range(0, sensors.length)
                .filter(output -> failures.best(output) > 0)
                .map(output -> sensors[output])
                .toArray();
        return served.length == 0 ? Optional.empty() : TerminalGraphs.joining(problem, field.sinks(), served);
    }

    private static Optional<TerminalGraph> allJoined(Problem problem, StateFunction function) {
        return TerminalGraphs.withHazards(problem)
                .or(() -> function.structure(ConnectedPairs.class)
                        .flatMap(pairs -> TerminalGraphs.joining(problem, new int[0], pairs.nodes())));
    }

    @Override
    public List<Branch> roots() {
        Stream<Branch> alone = Arrays.stream(source.terminals())
                .filter(node -> source.node(node).q() > 0)
                .map(source::nodeCell)
                .mapToObj(cell -> new Branch(0, new int[] {cell}, null, failures.strength(cell), new int[0]));
        return Stream.concat(Arrays.stream(graph.terminals()).skip(1).mapToObj(Branch::root), alone)
                .toList();
    }

    @Override
    public Optional<Branch> examine(Branch branch) {
        Arrays.stream(branch.failed()).forEach(element -> capacities.fix(place[element], true));
        branch.forEachKept(element -> capacities.fix(place[element], false));
        double further = flow.maximum(branch.terminal(), Double.POSITIVE_INFINITY);
        int[] path = further == 0 || Double.isInfinite(further)
                ? new int[0]
                : capacities.causes(flow.paths().get(0));
        IntConsumer restore = element -> capacities.release(place[element]);
        Arrays.stream(branch.failed()).forEach(restore);
        branch.forEachKept(restore);
        return Double.isInfinite(further)
                ? Optional.empty()
                : Optional.of(branch.with(
                        failures.strength(branch.failed()) + further,
                        Arrays.stream(path).map(graph::cell).toArray()));
    }
}
