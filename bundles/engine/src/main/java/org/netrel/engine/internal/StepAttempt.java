package org.netrel.engine.internal;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.LimitException;
import org.netrel.api.Source;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.Figure;
import org.netrel.api.analysis.Operation;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.kernel.report.ReportFiles;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Relay;
import org.netrel.kernel.run.Runs;

/** One try at a step, under a {@link Watchdog}. If that gives up, the last published interval may still be the answer. */
final class StepAttempt implements Monitor {
    /** An analysis within a step is given up this much sooner than the step, which then has the time to finish. */
    private static final double GRACE_KEPT_FOR_STEP = 2.5;

    private final Command command;
    private final Registry registry;
    private final NetworkLoader networks;
    private final Choices choices;
    private final Watchdog watchdog;
    private final Run run;
    private final List<String> noted;
    private final @Nullable StepAttempt outer;
    private volatile @Nullable StepTask begun;
    private volatile @Nullable Answer latest;

    private record Answer(Problem problem, Estimate estimate) {}

    StepAttempt(
            Step step,
            Registry registry,
            NetworkLoader networks,
            Monitor audience,
            double seconds,
            List<String> warnings) {
        this(
                step,
                registry,
                networks,
                audience,
                Run.start(Runs.within(Arguments.NONE, seconds), registry.plugins(), Monitor.NONE),
                warnings,
                null);
    }

    private StepAttempt(
            Step step,
            Registry registry,
            NetworkLoader networks,
            Monitor audience,
            Run within,
            List<String> warnings,
            @Nullable StepAttempt outer) {
        this.outer = outer;
        this.registry = registry;
        this.networks = networks;
        command = new Command(step, registry, networks);
        choices = new Choices(step.arguments());
        watchdog = new Watchdog(audience, command.name(), registry, choices);
        noted = Collections.synchronizedList(new ArrayList<>(warnings));
        run = within.child(step.arguments(), this);
    }

    @Override
    public void estimate(Estimate estimate) {
        StepTask task = begun;
        Problem problem = task == null ? null : task.asked().orElse(null);
        if (task != null && problem != null && standsAlone(estimate, task)) {
            latest = new Answer(problem, estimate);
        }
        watchdog.estimate(estimate);
    }

    /** A strategy shows the narrowest of its samplers' intervals, which is not one at the stated confidence. */
    private boolean standsAlone(Estimate estimate, StepTask task) {
        return estimate.value().width() < estimate.scale().span()
                && (estimate.guarantee().isCertain()
                        || (estimate.guarantee() == Guarantee.CONFIDENCE
                                && run.arguments().has(Command.ESTIMATOR)
                                && !task.estimator().isStrategy()));
    }

    @Override
    public void progress(String activity, double fraction) {
        watchdog.progress(activity, fraction);
    }

    @Override
    public boolean isCancelled() {
        return watchdog.isCancelled();
    }

    /**
     * Does the step.
     *
     * @param clock has run since the step's first attempt
     * @param survived hears of an overrun in spite of which there is a report
     * @throws Overrun if the work was given up and left nothing
     */
    Report perform(Source source, @Nullable Network network, Run clock, Consumer<Overrun> survived) {
        return perform(
                () -> new StepTask(command, source, network, run, networks, noted::add, nesting(survived)),
                network == null ? 0 : network.elementCount(),
                clock,
                survived);
    }

    /** An analysis within a step has a watchdog of its own, so that the step outlives it. */
    private StepTask.Nesting nesting(Consumer<Overrun> survived) {
        return (task, analysis, within) -> {
            StepAttempt inner = new StepAttempt(
                    new Step(analysis, within.arguments()),
                    registry,
                    networks,
                    new Relay(within, true),
                    within,
                    List.of(),
                    this);
            if (isWithin(inner.command.operation())) {
                throw new IllegalArgumentException("An analysis cannot perform itself: " + analysis);
            }
            try {
                Report report = inner.perform(
                        () -> new StepTask(task, inner.command, inner.run, inner.noted::add, inner.nesting(survived)),
                        task.network().elementCount(),
                        inner.run,
                        survived);
                task.used().addAll(Objects.requireNonNull(inner.begun).used());
                return report;
            } catch (Overrun overrun) {
                Culprit culprit = overrun.deployedCulprit().orElseThrow(overrun::failure);
                if (culprit.isBystander(choices)) {
                    // The pipeline does the step again without it.
                    throw overrun;
                }
                survived.accept(overrun);
                throw new LimitException(
                        "a plugin held it up", overrun.explanation() + " Allow more with " + Run.TIME_LIMIT + ".");
            } catch (OutOfMemoryError e) {
                throw new LimitException("the memory ran out", "Allow Java more, such as by NETREL_OPTS=-Xmx8g.");
            }
        };
    }

    private boolean isWithin(Operation operation) {
        return command.operation().equals(operation) || (outer != null && outer.isWithin(operation));
    }

    private Report perform(Supplier<StepTask> tasks, int elements, Run clock, Consumer<Overrun> survived) {
        Watchdog.Grace whole = Watchdog.Grace.of(command.operation(), elements, run);
        Watchdog.Grace grace = outer == null
                ? whole
                : new Watchdog.Grace(whole.shipped() - GRACE_KEPT_FOR_STEP, whole.deployed(), whole.question());
        try {
            return watchdog.watch(run, grace, () -> {
                StepTask task = tasks.get();
                begun = task;
                Report made = command.operation().perform(task);
                return complete(task, made, clock.secondsElapsed());
            });
        } catch (Overrun overrun) {
            StepTask task = begun;
            Answer answer = latest;
            if (task == null || answer == null || overrun.reason() == Overrun.Cause.NO_ANSWER) {
                throw overrun;
            }
            survived.accept(overrun);
            noted.add(overrun.explanation() + " This is the last interval that was published.");
            // Describing may call the measure, which may be what hangs.
            return new Watchdog(Monitor.NONE, command.name(), registry, choices)
                    .watch(run, grace, () -> complete(task, describe(task, answer), clock.secondsElapsed()));
        }
    }

    private static Report describe(StepTask task, Answer answer) {
        Estimate estimate = answer.estimate();
        return task.describe(
                answer.problem(),
                estimate.withEstimator(
                        estimate.estimator().orElse(task.estimator().id())));
    }

    /** Adds what every report has. */
    private Report complete(StepTask task, Report made, double seconds) {
        Operation operation = command.operation();
        List<String> warnings = new ArrayList<>(noted);
        warnings.addAll(made.warnings());
        Report.Builder report = Report.builder();
        if (operation.readsNetwork()) {
            Network network = task.network();
            report.field(
                    "network",
                    Report.object("name", network.name(), "nodes", network.nodeCount(), "links", network.linkCount()));
        }
        if (operation instanceof Optimiser) {
            report.field("optimiser", operation.id());
        }
        made.fields().forEach(report::field);
        made.network().map(task::withoutWhatIf).ifPresent(report::network);
        (operation.readsNetwork()
                        ? ReportFiles.of(made, made.network().orElseGet(task::network))
                        : ReportFiles.of(made))
                .forEach(report::output);
        made.outputs().forEach(report::output);
        warnings.forEach(report::warning);
        report.include(made);
        if (operation.usesMeasure() && outer == null) {
            report.add(Words.time("Time", seconds, RoundingMode.HALF_EVEN).as(Figure.Role.METHOD));
            report.add(Figure.of("Network", Cell.of(task.network().toString())).as(Figure.Role.METHOD));
        }
        return report.field("plugins", registry.versionsOf(task.used()))
                .field("seconds", Math.round(seconds * 1e6) / 1e6)
                .field("warnings", warnings.stream().distinct().toList())
                .build();
    }
}
