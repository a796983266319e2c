package org.netrel.estimator.smallcuts.internal;

import java.util.List;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Run;
import org.netrel.kernel.cuts.CutGraph;
import org.netrel.kernel.run.Stopped;
import org.netrel.kernel.sampling.Experiment;
import org.netrel.kernel.sampling.Scheme;
import org.netrel.kernel.statistics.MeanBounds;
import org.netrel.kernel.statistics.Precision;

/** Refines the cover while that costs less than the samples it saves. The one setting is the number of steps. */
final class Refinement implements Scheme {
    private static final double SECONDS_PER_WORK = 4e-9;

    /** Refining stops when it has cost this share of the sampling that is still foreseen. */
    private static final double SHARE_OF_SAMPLING = 0.5;

    private static final double MOST_SECONDS = 20;
    private static final double MOST_BYTES = 6e8;

    /** Even a short pilot may look this often at each element, to finish the searches that were cut short. */
    private static final double SEARCHES_PER_ELEMENT = 300;

    private static final double LEAST_WORK = 1e5;
    private static final int STEPS_BETWEEN_REPORTS = 256;

    private final Quarry quarry;
    private final CutGraph graph;
    private final double secondsPerSample;
    private Cover cover;

    Refinement(Quarry quarry, double secondsPerSample) {
        this.quarry = quarry;
        this.secondsPerSample = secondsPerSample;
        graph = quarry.graph();
        cover = new Cover(graph, quarry.terminals());
    }

    @Override
    public double[] tune(Run run) {
        return new double[] {(double) Stopped.unless(() -> refine(run)).orElseGet(cover::steps)};
    }

    private long refine(Run run) {
        while (!cover.isWhole() && !run.isStopped()) {
            if (cover.steps() % STEPS_BETWEEN_REPORTS == 0) {
                run.progress("covering the terminals", cover.wholeness());
            }
            cover.step(run::isStopped);
        }
        double deadline = run.secondsElapsed() + run.secondsLeft() / 2;
        double error = run.arguments().find(Run.REL_ERROR).orElse(Precision.SENSIBLE);
        double sampling = run.arguments().find(Run.SAMPLES).orElse(Long.MAX_VALUE) * secondsPerSample;
        double mostWork = Math.min(MOST_SECONDS, sampling) / SECONDS_PER_WORK + LEAST_WORK;
        double mostSearching = mostWork + SEARCHES_PER_ELEMENT * graph.elementCount();
        double mostBytes = Math.min(MOST_BYTES, (double) run.memoryLimit());
        long nextReview = 0;
        while (cover.isWhole()
                && cover.canRefine()
                && cover.refiningWork() < (cover.needsWiderSearch() ? mostSearching : mostWork)
                && cover.bytes() < mostBytes
                && run.secondsElapsed() < deadline
                && !run.isStopped()) {
            if (cover.refiningWork() >= nextReview) {
                if (isEnough(error, run)) {
                    break;
                }
                nextReview = cover.refiningWork() + cover.refiningWork() / 8 + 10L * cover.size();
                run.progress("finding cuts", Math.min(1, cover.refiningWork() / mostWork));
            }
            cover.step(() -> run.isStopped() || run.secondsElapsed() > deadline);
        }
        return cover.steps();
    }

    private boolean isEnough(double error, Run run) {
        double mass = cover.mass();
        double guess = Math.min(1, cover.guess());
        Probability factor = quarry.elsewhere();
        double ratio = Math.max(1, mass / guess);
        double ownError = error * (1 + factor.q() / (factor.p() * guess));
        double samples = MeanBounds.samplesFor(ownError, ratio - 1, ratio - 1);
        return cover.refiningWork() * SECONDS_PER_WORK >= SHARE_OF_SAMPLING * samples * secondsPerSample
                || mass < Precision.UNDERFLOW
                || run.isSatisfiedBy(quarry.certain(mass));
    }

    @Override
    public Experiment experiment(double[] settings) {
        if (cover.steps() > settings[0]) {
            cover = new Cover(graph, quarry.terminals());
        }
        while (cover.steps() < settings[0]) {
            cover.step(() -> false);
        }
        List<CoverEvent> leaves = cover.leaves();
        CoverDraw.Events events = CoverDraw.Events.of(graph, leaves);
        double omitted = !cover.isWhole() ? 1 : graph.graph().linkCount() == 0 ? 0 : Precision.UNDERFLOW;
        return new Experiment(
                quarry.readout(),
                quarry.known(),
                cover.isWhole() ? events.mass() : 0,
                omitted + quarry.knownDoubt(),
                quarry.binary(),
                () -> quarry.samplers().apply(events),
                cover.cutCount() + " cuts found, and " + (leaves.size() - cover.cutCount()) + " events cover the rest");
    }
}
