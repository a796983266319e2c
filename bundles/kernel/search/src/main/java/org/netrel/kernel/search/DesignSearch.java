package org.netrel.kernel.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.estimate.Run;
import org.netrel.kernel.design.DesignEvaluator;
import org.netrel.kernel.design.Fitness;
import org.netrel.kernel.design.Genome;
import org.netrel.kernel.design.Score;
import org.netrel.kernel.report.Words;

/**
 * One search of a space for its best design. Candidates are evaluated in batches of fixed size and effort is counted in
 * reckoned work, so the course depends on the seed alone, never on the threads or the clock, until a limit stops it.
 */
public final class DesignSearch {
    /** What a search found, and whether nothing allowed is better. */
    public record Outcome(Genome genome, Score score, boolean proved) {}

    /** The reckoned seconds of evaluation that the usual effort allows. */
    private static final double USUAL_WORK = 25;

    private static final int BATCH = 16;
    private static final int CLIMBS_AFTER_BREEDING = 3;
    private static final int AUTO_STAGNATION = 4;
    private static final int GENETIC_STAGNATION = 15;

    private final DesignEvaluator designEvaluator;
    private final Space space;
    private final Arguments arguments;
    private final @Nullable BigDecimal target;
    private final SplittableRandom random;
    private final boolean screens;
    private final boolean whole;
    private final double effort;
    private final double workAtStart;
    private final List<Scored> summits = new ArrayList<>();
    private double workAllowed;
    private Scored best;

    /**
     * Prepares a search.
     *
     * @param share of the user's effort
     * @param target a value that is good enough, or null for the best
     */
    public DesignSearch(DesignEvaluator designEvaluator, Space space, double share, @Nullable BigDecimal target) {
        this.designEvaluator = designEvaluator;
        this.space = space;
        this.target = target;
        arguments = designEvaluator.clock().arguments();
        random = new SplittableRandom(arguments.get(Run.SEED));
        screens = !arguments.get(SearchOptions.SCREENING).equals("none");
        whole = share == 1 && !arguments.has(Purchase.TARGET);
        effort = share * arguments.get(SearchOptions.EFFORT);
        workAtStart = designEvaluator.work();
        workAllowed = USUAL_WORK * effort;
        best = new Scored(space.fallback(), Score.lacking(Score.Kind.UNKNOWN));
    }

    /** Searches in the way that the user chose, knowing some allowed designs already. */
    public Outcome solve(List<Genome> known) {
        String mode = arguments.get(SearchOptions.SEARCH);
        if (mode.equals(SearchOptions.GENETIC)) {
            workAllowed = Double.POSITIVE_INFINITY;
            new GeneticSearch(this, arguments, GENETIC_STAGNATION).evolve(score(known, null));
            return outcome(false);
        }
        score(List.of(space.fallback()), null);
        known.forEach(this::climb);
        space.start(this);
        if (!mode.equals(SearchOptions.EXHAUSTIVE) && space.needsBreeding()) {
            List<Scored> population = new GeneticSearch(this, arguments, AUTO_STAGNATION).evolve(summits);
            population.stream().limit(CLIMBS_AFTER_BREEDING).forEach(design -> climb(design.genome()));
        }
        return target == null ? prove() : outcome(false);
    }

    /** Tries every design, if the user insists or it is cheap. With a target, a proof shows that none reaches it. */
    Outcome prove() {
        String mode = arguments.get(SearchOptions.SEARCH);
        boolean insisted = mode.equals(SearchOptions.EXHAUSTIVE);
        if (mode.equals(SearchOptions.GENETIC) || (!insisted && best.score().kind() == Score.Kind.ESTIMATE)) {
            return outcome(false);
        }
        workAllowed = Double.POSITIVE_INFINITY;
        long doubts = designEvaluator.doubts();
        boolean ended = space.exhaust(this, insisted);
        return outcome(ended
                && !designEvaluator.clock().isStopped()
                && designEvaluator.doubts() == doubts
                && (target != null || best.score().kind() == Score.Kind.EXACT));
    }

    private Outcome outcome(boolean proved) {
        return new Outcome(best.genome(), best.score(), proved);
    }

    /** Goes from an allowed design to a better neighbour for as long as there is one. */
    public void climb(Genome start) {
        Scored current = score(List.of(start), null).get(0);
        if (summits.stream().anyMatch(summit -> summit.genome().equals(start))) {
            return;
        }
        Iterator<Genome> neighbours = space.neighbours(start, random);
        while (!isOver() && neighbours.hasNext()) {
            List<Genome> batch = new ArrayList<>();
            while (batch.size() < BATCH && neighbours.hasNext()) {
                batch.add(neighbours.next());
            }
            List<Scored> leader = Scored.best(score(batch, current.score().threshold()), 1);
            if (!leader.isEmpty() && leader.get(0).score().beats(current.score())) {
                current = leader.get(0);
                if (summits.contains(current)) {
                    return;
                }
                neighbours = space.neighbours(current.genome(), random);
            }
        }
        summits.add(current);
    }

    /** Scores designs, allowed or not. Where the user screens, those below a threshold may get only an upper bound. */
    public List<Scored> score(List<Genome> genomes, @Nullable BigDecimal threshold) {
        return run(
                genomes.stream().map(genome -> trial(genome, threshold, false)).toList());
    }

    Fitness.Trial trial(Genome genome, @Nullable BigDecimal threshold, boolean trendSuffices) {
        return new Fitness.Trial(genome, screens ? threshold : null, trendSuffices);
    }

    List<Scored> run(List<Fitness.Trial> trials) {
        List<Score> scores = designEvaluator.score(trials);
        List<Scored> designs = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Scored design = new Scored(trials.get(i).genome(), scores.get(i));
            if (design.score().isFull() && design.score().beats(best.score()) && space.allows(design.genome())) {
                best = design;
            }
            designs.add(design);
        }
        showProgress();
        return designs;
    }

    private void showProgress() {
        Score score = best.score();
        if (score.isFull()) {
            String value = score.greatest() == 1 && score.value() > 0.5
                    ? "1 - " + Words.brief(score.shortfall())
                    : Words.rounded(score.value(), 6, RoundingMode.HALF_EVEN);
            // A search that is one of several, or a proof, cannot tell how much of the whole is done.
            boolean foreseeable = whole && Double.isFinite(workAllowed);
            designEvaluator.progress("best so far " + value, foreseeable ? Math.min(0.99, work() / workAllowed) : 0);
        }
    }

    /** Whether the effort or the time is used up, or the target is reached. */
    public boolean isOver() {
        return work() >= workAllowed
                || designEvaluator.clock().isStopped()
                || (target != null && best.score().reaches(target));
    }

    /** The value below which a design is of no interest; null while any is. */
    public @Nullable BigDecimal threshold() {
        return target == null ? best.score().threshold() : target;
    }

    /** Whether a score rules out its design and every design that is no better. */
    boolean rulesOut(Score score) {
        if (score.kind() != Score.Kind.EXACT) {
            return score.kind() == Score.Kind.SCREENED;
        }
        return target == null ? best.score().hasValue() && score.gainOver(best.score()) <= 0 : !score.reaches(target);
    }

    /** The reckoned seconds of evaluation so far. */
    double work() {
        return designEvaluator.work() - workAtStart;
    }

    /** How many designs like the best can be evaluated in some reckoned seconds, at the usual effort; at least one. */
    public long affordable(double seconds) {
        return (long) Math.max(1, seconds * effort / best.score().work());
    }

    /** A multiple of the usual effort. */
    public double effort() {
        return effort;
    }

    public Scored best() {
        return best;
    }

    public DesignEvaluator designEvaluator() {
        return designEvaluator;
    }

    public SplittableRandom random() {
        return random;
    }

    Space space() {
        return space;
    }
}
