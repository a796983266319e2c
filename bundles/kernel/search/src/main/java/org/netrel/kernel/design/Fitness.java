package org.netrel.kernel.design;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Plugin;
import org.netrel.api.Plugins;
import org.netrel.api.analysis.Ranking;
import org.netrel.api.estimate.Decision;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.work.Brief;
import org.netrel.api.work.Work;
import org.netrel.api.work.WorkFactory;
import org.netrel.kernel.run.EstimatorChoice;
import org.netrel.kernel.statistics.Intervals;
import org.osgi.service.component.annotations.Component;

/**
 * Every fitness evaluation of the design searches. The work is pure data: a blueprint, a measure and a choice of estimator once, then a {@link Trial}
 * for each candidate, which gives a {@link Score}. A score depends on nothing else unless a time limit cuts it short, so
 * trials can be shared out among threads or machines in any way.
 */
public final class Fitness implements Work<Fitness.Trial, Score> {

    /**
     * One candidate.
     *
     * @param threshold the evaluation ends once the value is certainly below this; null to run it in full
     * @param trendSuffices whether it also ends once the value is certainly above
     */
    public record Trial(Genome genome, @Nullable BigDecimal threshold, boolean trendSuffices) {}

    /** Lets a worker score the candidates of any design search. */
    @Component
    public static final class Factory implements WorkFactory {
        @Override
        public String id() {
            return FACTORY;
        }

        @Override
        public Work<?, ?> create(Brief brief) throws IOException {
            DataInput in = brief.details();
            Plugins plugins = brief.plugins();
            Blueprint blueprint = new Blueprint(
                    Blueprint.Genes.valueOf(in.readUTF()), brief.network().orElseThrow(), in.readInt());
            Measure measure = plugins.require(Measure.class, in.readUTF());
            EstimatorChoice choice = new EstimatorChoice(
                    plugins.require(Estimator.class, in.readUTF()),
                    Guarantee.valueOf(in.readUTF()),
                    in.readDouble(),
                    plugins.require(Estimator.class, in.readUTF()));
            return new Fitness(blueprint, measure, brief.arguments(), choice, plugins);
        }
    }

    private static final String FACTORY = "fitness-evaluations";

    private final Blueprint blueprint;
    private final Measure measure;
    private final Arguments given;
    private final EstimatorChoice choice;
    private final Plugins plugins;

    Fitness(Blueprint blueprint, Measure measure, Arguments given, EstimatorChoice choice, Plugins plugins) {
        this.blueprint = blueprint;
        this.measure = measure;
        this.given = given;
        this.choice = choice;
        this.plugins = plugins;
    }

    @Override
    public Score perform(Trial trial, Run run) {
        if (run.isStopped()) {
            return Score.lacking(Score.Kind.UNKNOWN);
        }
        Problem problem;
        try {
            problem = blueprint.problem(trial.genome(), measure, given);
        } catch (InputException e) {
            return Score.lacking(Score.Kind.UNSUITED);
        }
        EstimatorChoice.Planned planned = choice.plan(problem, given, run);
        Plan plan = planned.plan();
        if (plan.refusal().isPresent()) {
            return Score.lacking(Score.Kind.UNKNOWN);
        }
        Arguments arguments = planned.arguments();
        double work = planned.work();
        BigDecimal threshold = trial.threshold();
        if (threshold != null && plan.guarantee().isCertain()) {
            Estimate early =
                    plan.execute(run.child(arguments.with(Run.THRESHOLD.name(), threshold.toString()), Monitor.NONE));
            Decision decision = early.guarantee() == Guarantee.BOUNDS ? early.decide(threshold) : Decision.UNDECIDED;
            if (decision == Decision.BELOW) {
                return new Score(
                        Score.Kind.SCREENED,
                        early.value().upper(),
                        early.shortfall().lower(),
                        early.scale().greatest(),
                        0,
                        0,
                        work);
            }
            if (decision == Decision.ABOVE && trial.trendSuffices()) {
                return trend(early, work);
            }
            if (early.guarantee() == Guarantee.EXACT) {
                return full(problem, early, work);
            }
        }
        Estimate estimate = plan.execute(run.child(arguments, Monitor.NONE));
        return estimate.guarantee() != Guarantee.EXACT && run.isStopped()
                ? Score.lacking(Score.Kind.UNKNOWN)
                : full(problem, estimate, work);
    }

    private static Score trend(Estimate estimate, double work) {
        double greatest = estimate.scale().greatest();
        double value = estimate.trend().orElse(estimate.value().value());
        Interval bounds = estimate.shortfall();
        double shortfall = estimate.trend().isPresent() ? Intervals.clip(greatest - value, bounds) : bounds.value();
        return new Score(Score.Kind.TREND, value, shortfall, greatest, bounds.upper() - shortfall, 0, work);
    }

    private static Score full(Problem problem, Estimate estimate, double work) {
        boolean certain = estimate.guarantee().isCertain();
        double shortfall = steeringShortfall(estimate);
        double powers = 0;
        if (problem.function().combination() == StateFunction.Combination.MINIMUM && shortfall > 0) {
            for (Estimate part : estimate.parts()) {
                powers += Math.pow(steeringShortfall(part) / shortfall, 4);
            }
        }
        return new Score(
                estimate.guarantee() == Guarantee.EXACT ? Score.Kind.EXACT : Score.Kind.ESTIMATE,
                certain ? estimate.value().lower() : estimate.value().value(),
                shortfall,
                estimate.scale().greatest(),
                estimate.shortfall().upper() - shortfall,
                shortfall * Math.sqrt(Math.sqrt(powers)),
                work);
    }

    /** Bounds count at their worse end: the middle would favour the designs of which least is known. */
    private static double steeringShortfall(Estimate estimate) {
        return estimate.guarantee().isCertain()
                ? estimate.shortfall().upper()
                : estimate.shortfall().value();
    }

    @Override
    public Optional<Brief> brief() {
        List<Estimator> estimators = List.of(choice.usual(), choice.fallback());
        // A strategy must have the same choice everywhere, as must an estimator that hands on the cases of hazards.
        List<Plugin> needed = new ArrayList<>(
                estimators.stream().anyMatch(Estimator::isStrategy)
                                || !blueprint.base().hazards().isEmpty()
                        ? plugins.all(Estimator.class)
                        : estimators);
        needed.add(measure);
        needed.addAll(plugins.all(Ranking.class));
        return Optional.of(Brief.of(FACTORY, needed)
                .withNetwork(blueprint.base())
                .withArguments(given)
                .withDetails(out -> {
                    out.writeUTF(blueprint.genes().name());
                    out.writeInt(blueprint.fixed());
                    out.writeUTF(measure.id());
                    out.writeUTF(choice.usual().id());
                    out.writeUTF(choice.guarantee().name());
                    out.writeDouble(choice.seconds());
                    out.writeUTF(choice.fallback().id());
                }));
    }

    @Override
    public void writePiece(Trial trial, DataOutput out) throws IOException {
        out.writeInt(trial.genome().size());
        for (int gene : trial.genome().toArray()) {
            out.writeInt(gene);
        }
        out.writeUTF(Objects.toString(trial.threshold(), ""));
        out.writeBoolean(trial.trendSuffices());
    }

    @Override
    public Trial readPiece(DataInput in) throws IOException {
        int[] genes = new int[in.readInt()];
        for (int i = 0; i < genes.length; i++) {
            genes[i] = in.readInt();
        }
        String threshold = in.readUTF();
        return new Trial(Genome.of(genes), threshold.isEmpty() ? null : new BigDecimal(threshold), in.readBoolean());
    }

    @Override
    public void writeResult(Score score, DataOutput out) throws IOException {
        out.writeUTF(score.kind().name());
        out.writeDouble(score.value());
        out.writeDouble(score.shortfall());
        out.writeDouble(score.greatest());
        out.writeDouble(score.doubt());
        out.writeDouble(score.weakness());
        out.writeDouble(score.work());
    }

    @Override
    public Score readResult(DataInput in) throws IOException {
        return new Score(
                Score.Kind.valueOf(in.readUTF()),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble());
    }
}
