package org.netrel.engine.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.NetrelException;
import org.netrel.api.Plugin;
import org.netrel.api.Source;
import org.netrel.api.analysis.MeasureChooser;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Network;
import org.netrel.api.network.WhatIf;
import org.netrel.kernel.model.Capacities;
import org.netrel.kernel.model.Modelling;

/** One step's view of the engine. */
final class StepTask implements Task {
    /** A refusal should be quick, so the search for an estimator that would serve is cut short. */
    private static final String ADVICE_TIME = "1s";

    /** An optimiser binds its measure thousands of times. */
    private static final int MOST_SPOT_CHECKS = 4;

    /** Performs an analysis within a task. */
    @FunctionalInterface
    interface Nesting {
        Report perform(StepTask outer, String analysis, Run run);
    }

    private final Command command;
    private final Source source;
    private final @Nullable Network network;
    private final WhatIf whatIf;
    private final Run run;
    private final NetworkLoader networks;
    private final Consumer<String> warnings;
    private final @Nullable Measure measure;
    private final Set<Plugin> used;
    private final Nesting nesting;
    private final SharedWork shared;
    private final boolean nested;
    private final Set<StateFunction> spotChecked = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Problem stated;
    private volatile @Nullable Problem asked;

    StepTask(
            Command command,
            Source source,
            @Nullable Network network,
            Run run,
            NetworkLoader networks,
            Consumer<String> warnings,
            Nesting nesting) {
        this.nesting = nesting;
        shared = new SharedWork();
        nested = false;
        this.command = command;
        this.source = source;
        whatIf = network == null || !command.operation().readsNetwork()
                ? WhatIf.NONE
                : WhatIf.of(network, run.arguments());
        this.network = network == null || command.operation().usesMeasure() ? network : whatIf.cutFrom(network);
        this.run = run;
        this.networks = networks;
        this.warnings = warnings;
        measure = network != null && command.operation().usesMeasure() ? measureOf(command, network, run) : null;
        command.check(run.arguments(), measure);
        run.arguments().warnings().forEach(warnings);
        if (network != null && measure != null) {
            command.warnOfUnusedData(network, measure, run.arguments(), warnings);
        }
        if (network != null && command.operation().readsNetwork()) {
            network.requireUnderstoodBy(command.operation());
            NamedNodes.check(network, WhatIf.PARAMETERS, run.arguments(), warnings);
            NamedNodes.check(network, command.operation().parameters(), run.arguments(), warnings);
            NamedNodes.check(network, measure == null ? List.of() : measure.parameters(), run.arguments(), warnings);
        }
        used = ConcurrentHashMap.newKeySet();
    }

    private StepTask(StepTask original, Measure measure) {
        command = original.command;
        source = original.source;
        network = original.network;
        whatIf = original.whatIf;
        run = original.run;
        networks = original.networks;
        warnings = original.warnings;
        used = original.used;
        nesting = original.nesting;
        shared = original.shared;
        nested = original.nested;
        this.measure = measure;
    }

    /** The task of an analysis that another task performs. The user's arguments have been checked for that one. */
    StepTask(StepTask outer, Command command, Run run, Consumer<String> warnings, Nesting nesting) {
        boolean measured = command.operation().usesMeasure();
        this.command = command;
        this.run = run;
        this.warnings = warnings;
        this.nesting = nesting;
        source = outer.source;
        whatIf = outer.whatIf;
        networks = outer.networks;
        shared = outer.shared;
        nested = true;
        used = ConcurrentHashMap.newKeySet();
        outer.network().requireUnderstoodBy(command.operation());
        network = measured ? outer.network() : whatIf.cutFrom(outer.network());
        measure = measured ? outer.measure() : null;
    }

    private static Measure measureOf(Command command, Network network, Run run) {
        Optional<Measure> chosen = command.operation() instanceof MeasureChooser chooser
                        && !run.arguments().has(Command.MEASURE)
                ? chooser.chooseMeasure(network, run.arguments(), run.plugins())
                : Optional.empty();
        return chosen.orElseGet(() -> command.measure(network, run.arguments()));
    }

    @Override
    public Report perform(String analysis, Run within) {
        return nesting.perform(this, analysis, within);
    }

    @Override
    public <T> T shared(Object key, Supplier<T> work) {
        return shared.once(key, work);
    }

    @Override
    public Task withMeasure(Measure other) {
        return new StepTask(this, other);
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public Network network() {
        return Objects.requireNonNull(network, "The operation said that it reads no network");
    }

    @Override
    public Network read(Source further) {
        Network read = networks.readFurther(further, run.arguments(), run.plugins(), warnings);
        return network == null ? read : Capacities.inUnit(read, Capacities.unitOf(network), "", warnings);
    }

    @Override
    public Report.Output writerOf(Network written) {
        return (extension, out, warn) -> networks.write(withoutWhatIf(written), extension, out, run.plugins(), warn);
    }

    /** A design as it is to be written or handed on. */
    Network withoutWhatIf(Network design) {
        return whatIf.removeFrom(design, DefaultProbabilities.of(run.arguments()));
    }

    @Override
    public Run run() {
        return run;
    }

    @Override
    public Measure measure() {
        return measure == null ? command.measure(network(), run.arguments()) : measure;
    }

    @Override
    public Estimator estimator() {
        return command.estimator(run.arguments());
    }

    @Override
    public Network withDefaults(Network bare) {
        if (!command.operation().addsElements()) {
            modelling().warnOfIdleDefaults(bare);
        }
        return whatIf.applyTo(modelling().withDefaults(bare));
    }

    @Override
    public Network derive(Network built) {
        return modelling().derive(built, true);
    }

    private Modelling modelling() {
        return new Modelling(run.arguments(), Modelling.Locator.NONE, warnings);
    }

    @Override
    public Problem problem() {
        Problem problem = shared.problem(measure(), run.arguments(), this::bind);
        stated = problem;
        return problem;
    }

    private Problem bind() {
        Network filled = withDefaults(network());
        modelling().requireAny(withoutWhatIf(filled));
        Problem problem = Problem.of(filled, measure(), run.arguments());
        NamedNodes.checkPerfect(network(), problem, warnings);
        spotCheck(problem);
        return problem;
    }

    private void spotCheck(Problem problem) {
        Measure bound = problem.origin().map(Problem.Origin::measure).orElse(null);
        if (bound != null
                && command.isDeployed(bound)
                && spotChecked.size() < MOST_SPOT_CHECKS
                && spotChecked.add(problem.function())) {
            SpotCheck.of(bound.id(), problem, run.secondsLeft());
        }
    }

    /** The user's own problem, while it is being solved in the step's run, whose estimates are then about it. */
    Optional<Problem> asked() {
        return Optional.ofNullable(asked);
    }

    @Override
    public Estimate estimate(Problem problem, Run estimateRun) {
        spotCheck(problem);
        if (!problem.equals(stated)) {
            return solve(problem, estimateRun);
        }
        if (!estimateRun.equals(run)) {
            return solveStated(problem, estimateRun);
        }
        asked = problem;
        try {
            return solveStated(problem, run);
        } finally {
            asked = null;
        }
    }

    private Estimate solveStated(Problem problem, Run estimateRun) {
        return nested
                ? shared.answer(problem, estimateRun, () -> solve(problem, estimateRun))
                : solve(problem, estimateRun);
    }

    private Estimate solve(Problem problem, Run estimateRun) {
        Estimator estimator = estimator();
        Plan plan = estimator.plan(problem, estimateRun);
        Optional<NetrelException> refusal = plan.refusal();
        if (refusal.isPresent()) {
            String fault = estimator.id() + " cannot take this problem: "
                    + refusal.get().fault() + having(problem.stated());
            String remedy = advice(problem, estimator);
            throw refusal.get() instanceof LimitException
                    ? new LimitException(fault, remedy)
                    : new InputException(fault, remedy);
        }
        Estimate estimate = plan.execute(estimateRun);
        return estimate.estimator().isPresent() ? estimate : estimate.withEstimator(estimator.id());
    }

    /** An aspect is as a rule why a structure that an estimator asks for is withheld. */
    private static String having(Network network) {
        return network.aspects().isEmpty()
                ? ""
                : network.aspects().stream()
                        .map(Aspect::description)
                        .collect(Collectors.joining(" and ", " (the network has ", ")"));
    }

    private String advice(Problem problem, Estimator refuser) {
        if (refuser.isStrategy()) {
            return "Try a smaller network, or deploy an estimator for this measure.";
        }
        Run planning = run.child(run.arguments().with(Run.TIME_LIMIT.name(), ADVICE_TIME), Monitor.NONE);
        List<String> willing = run.plugins().all(Estimator.class).stream()
                .filter(other -> !other.equals(refuser) && !other.isStrategy())
                .filter(other -> other.plan(problem, planning).refusal().isEmpty())
                .map(Estimator::id)
                .toList();
        return willing.isEmpty()
                ? "No other installed estimator takes it either."
                : "Leave out --estimator to have one chosen, or name one that takes it: " + String.join(", ", willing)
                        + ".";
    }

    @Override
    public Report describe(Problem problem, Estimate estimate) {
        spotCheck(problem);
        estimate.estimator()
                .flatMap(id -> run.plugins().find(Estimator.class, id))
                .ifPresent(used::add);
        if (network != null) {
            NamedNodes.checkPerfect(network, problem, warnings);
        }
        return new ResultDescription(measure().id(), problem, estimate, run).report();
    }

    @Override
    public void warn(String warning) {
        warnings.accept(warning);
    }

    /** The plugins that made the step's result. */
    Set<Plugin> used() {
        used.add(command.operation());
        if (measure != null) {
            used.add(measure);
            used.add(estimator());
        }
        return used;
    }
}
