package org.netrel.launcher;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.netrel.api.Arguments;
import org.netrel.api.LimitException;
import org.netrel.api.Source;
import org.netrel.api.analysis.Operation;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Monitor;
import org.netrel.host.HostEngine;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;

/**
 * Holds every shipped operation to the time limit, progress and cancellation. It must stop by itself, before the
 * engine abandons it; the engine's grace is counted in processor time, so a busy machine does not fail the test.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class LongWorkIT {
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    /** These take one pass over the network, so no input makes them last much longer than its reading. */
    private static final Set<String> BRIEF = Set.of("info");

    private static final String SPARES = """
            {"format": "netrel-spares/1", "time": 2000, "stock": 6, "groups": [
              {"id": "a", "units": 8, "spares": 1, "adjacent": 2, "rate": 6e-5}, {"id": "b", "units": 4, "rate": 3e-5}]}""";

    @Inject
    private HostEngine engine;

    @Configuration
    public Option[] bundles() throws Exception {
        return ExamOptions.features("core", "formats", "graphs", "sensors", "sampling", "insight", "design");
    }

    /** An input and options with which an operation would run for minutes. */
    private record Load(Source input, String options) {}

    private static Map<String, Load> loads() {
        return Map.ofEntries(
                Map.entry("info", new Load(grid(30), "")),
                Map.entry("analyse", new Load(grid(30), "link-p 0.9 rel-error 1e-9")),
                Map.entry("importance", new Load(grid(30), "link-p 0.9 samples 1e12")),
                Map.entry(
                        "contingencies",
                        new Load(grid(60), "link-p 0.9 order 2 measure hop-limited terminals n0,n3599 max-hops 118")),
                Map.entry("outages", new Load(grid(30), "link-p 0.9 repair-hours 4 samples 1e12")),
                Map.entry("audit", new Load(grid(30), "link-p 0.9 repair-hours 4 samples 1e12")),
                Map.entry("sweep", new Load(grid(30), "points 100 rel-error 1e-9")),
                Map.entry("distribution", new Load(grid(30), "link-p 0.9 sinks n0 samples 1e12")),
                Map.entry("polynomial", new Load(grid(12), "")),
                Map.entry("rank", new Load(grid(120), "")),
                Map.entry("budget", new Load(grid(30), "link-p 0.9 budget 5 samples 1e12")),
                Map.entry("reinforce", new Load(grid(30), "link-p 0.9 add 50")),
                Map.entry("topology", new Load(grid(12), "link-p 0.9 budget 200 generations 100000 stagnation 100000")),
                Map.entry(
                        "sinks",
                        new Load(field(15), "range 15 node-p 0.9 count 8 generations 100000 stagnation 100000")),
                Map.entry(
                        "relays",
                        new Load(
                                field(8),
                                "range 8 sinks n0 unit-p 0.9 budget 150 generations 100000 stagnation 100000")),
                Map.entry("spares", new Load(Source.ofText("spares.json", SPARES), "simulations 1e9")));
    }

    private static Source grid(int side) {
        StringBuilder text = new StringBuilder("from,to,cost\n");
        for (int node = 0; node < side * side; node++) {
            text.append(node % side == 0 ? "" : "n" + (node - 1) + ",n" + node + ",1\n");
            text.append(node < side ? "" : "n" + (node - side) + ",n" + node + ",1\n");
        }
        return Source.ofText("grid.csv", text.toString());
    }

    private static Source field(int side) {
        StringBuilder text = new StringBuilder("id,x,y\n");
        for (int node = 0; node < side * side; node++) {
            text.append("n" + node + "," + 10 * (node % side) + "," + 10 * (node / side) + "\n");
        }
        return Source.ofText("field.csv", text.toString());
    }

    private List<Operation> operations() {
        return engine.plugins().all(Operation.class);
    }

    @Test
    public void everyOperationHasALoad() {
        assertEquals(
                new TreeSet<>(loads().keySet()),
                new TreeSet<>(operations().stream().map(Operation::id).toList()));
    }

    @Test
    public void everyOperationKeepsItsTimeLimit() {
        List<String> faults = new ArrayList<>();
        for (Operation operation : operations()) {
            run(operation, "300ms", Monitor.NONE).ifPresent(faults::add);
        }
        assertEquals(List.of(), faults);
    }

    @Test
    public void everyOperationShowsProgressAndCanBeCancelled() {
        List<String> faults = new ArrayList<>();
        for (Operation operation : operations()) {
            CancelOnProgress monitor = new CancelOnProgress();
            run(operation, "1h", monitor).ifPresent(faults::add);
            if (!monitor.advanced && !BRIEF.contains(operation.id())) {
                faults.add(operation.id() + " showed no progress");
            }
        }
        assertEquals(List.of(), faults);
    }

    /** Says how the operation failed to stop, if it did. It may end with a report, or say that it had too little time. */
    private Optional<String> run(Operation operation, String limit, Monitor monitor) {
        Load load = loads().get(operation.id());
        Arguments arguments = Arguments.of(("time-limit " + limit + " " + load.options()).split(" ", 0));
        Step step = operation instanceof Optimiser
                ? new Step(Step.OPTIMISE, arguments.with(Step.OPTIMISER.name(), operation.id()))
                : new Step(operation.id(), arguments);
        List<String> said = new ArrayList<>();
        try {
            engine.run(new Pipeline(load.input(), List.of(step)), monitor, report -> said.addAll(report.warnings()));
        } catch (LimitException e) {
            said.add(e.getMessage());
        }
        return said.stream()
                .filter(message -> message.contains("abandoned"))
                .map(message -> operation.id() + ": " + message)
                .findFirst();
    }

    private static final class CancelOnProgress implements Monitor {
        private final Thread caller = Thread.currentThread();
        private final long start = System.nanoTime();
        private volatile boolean advanced;

        @Override
        public void estimate(Estimate estimate) {
            advanced = true;
        }

        @Override
        public void progress(String activity, double fraction) {
            // On the caller's thread it is the engine that speaks, for an operation that is silent.
            if (fraction > 0 && !Thread.currentThread().equals(caller)) {
                advanced = true;
            }
        }

        @Override
        public boolean isCancelled() {
            return advanced || System.nanoTime() - start > PATIENCE_NANOS;
        }
    }
}
