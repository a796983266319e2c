package org.netrel.estimator.decomposition.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Scale;
import org.netrel.kernel.run.Parallel;

/**
 * The boxes so far. The child that could lose most is split off first. Children are valued in rounds whose sizes depend only
 * on their number, so a tree of a given size is the same on any number of threads or machines. Not thread-safe.
 */
final class BoxTree {
    /** A round has at most this share of the boxes so far, so that few are split off out of turn. */
    private static final int ROUND_DIVISOR = 8;

    private static final double ROUND_SECONDS = 0.01;
    private static final int LARGEST_ROUND = 1024;

    /** A shorter round is not worth waking threads for. */
    private static final double SHARED_SECONDS = 2e-4;

    private static final long MOST_BYTES = 1L << 30;

    /** Is told of each new box, with its whole probability. */
    @FunctionalInterface
    interface Listener {
        void opened(Box box, double mass);
    }

    final Space space;

    /** For each output, the expected shortfall and the expected value above the least, over the states that are decided. */
    final double[] settledLoss;

    final double[] settledValue;

    private final Listener listener;
    private final PriorityQueue<Box> open = new PriorityQueue<>((a, b) -> Double.compare(b.priority, a.priority));
    private final List<Prober> probers = new ArrayList<>();
    private final int largestRound;
    private long size;
    private long bytes;

    /** Values the first box. */
    BoxTree(Space space, Listener listener) {
        this.space = space;
        this.listener = listener;
        settledLoss = new double[space.function.outputCount()];
        settledValue = new double[settledLoss.length];
        largestRound = (int) Math.max(2, Math.min(LARGEST_ROUND, ROUND_SECONDS / space.secondsPerBox()));
        probers.add(new Prober(space));
        add(probers.get(0).open(null, 0), 1);
    }

    /** How many boxes have been valued. */
    long size() {
        return size;
    }

    /** The boxes that have undecided states. */
    Collection<Box> open() {
        return open;
    }

    /** Whether there is something to split, and the memory for it. */
    boolean canGrow(Run run) {
        return !open.isEmpty() && bytes < Math.min(MOST_BYTES, run.memoryLimit() / 2);
    }

    /** Grows to at least some size, unless it cannot or is told to stop. */
    void grow(long wanted, Run run, BooleanSupplier stop) {
        while (size < wanted && canGrow(run) && !stop.getAsBoolean()) {
            splitRound(run.threads());
        }
    }

    void splitRound(int threads) {
        int most = (int) Math.min(largestRound, 1 + size / ROUND_DIVISOR);
        List<Box> parents = new ArrayList<>(most);
        int[] places = new int[most];
        double[] masses = new double[most];
        for (int i = 0; i < most && !open.isEmpty(); i++) {
            Box box = open.remove();
            int variable = box.variables[box.next];
            parents.add(box);
            places[i] = box.next++;
            masses[i] = box.mass * space.q[variable];
            box.mass *= space.p[variable];
            bytes -= box.bytes();
            enqueue(box);
        }
        int used = parents.size() * space.secondsPerBox() < SHARED_SECONDS ? 1 : Math.min(threads, parents.size());
        while (probers.size() < used) {
            probers.add(new Prober(space));
        }
        Prober.Found[] found = new Prober.Found[parents.size()];
        Parallel.forEach(
                used,
                found.length,
                (worker, i) -> found[i] = probers.get(worker).open(parents.get(i), places[i]));
        for (int i = 0; i < found.length; i++) {
            add(found[i], masses[i]);
        }
    }

    private void add(Prober.Found found, double mass) {
        Box box = found.box();
        double decided = mass;
        for (int variable : box.variables) {
            decided *= space.p[variable];
        }
        Scale scale = space.function.outputScale();
        for (int output = 0; output < settledLoss.length; output++) {
            settledLoss[output] += decided * Math.max(0, scale.greatest() - found.outputs()[output]);
            settledValue[output] += decided * Math.max(0, found.outputs()[output] - scale.least());
        }
        box.mass = mass;
        size++;
        listener.opened(box, mass);
        enqueue(box);
    }

    private void enqueue(Box box) {
        if (box.next < box.variables.length && box.mass > 0) {
            box.priority = box.mass * space.q[box.variables[box.next]] * box.stakes[box.next] * box.room;
            bytes += box.bytes();
            open.add(box);
        }
    }
}
