package org.netrel.estimator.decomposition.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.work.Brief;
import org.netrel.api.work.Work;
import org.netrel.api.work.WorkFactory;
import org.netrel.kernel.run.ProblemBriefs;
import org.netrel.kernel.sampling.Batch;
import org.netrel.kernel.sampling.IndependentDraw;
import org.osgi.service.component.annotations.Component;

/** The drawing of batches from a {@link Remainder}. A worker grows the same tree for itself. */
final class RemainderWork implements Work<Batch, double[]> {
    /** Makes the work on another machine. */
    @Component
    public static final class Factory implements WorkFactory {
        @Override
        public String id() {
            return FACTORY;
        }

        @Override
        public Work<?, ?> create(Brief brief) throws IOException {
            DataInput in = brief.details();
            Problem problem = ProblemBriefs.read(brief, in);
            BoxTree tree =
                    new BoxTree(in.readBoolean() ? Space.merging(problem) : Space.of(problem), (box, mass) -> {});
            for (long size = in.readLong(); tree.size() < size && !tree.open().isEmpty(); ) {
                tree.splitRound(Runtime.getRuntime().availableProcessors());
            }
            return new RemainderWork(brief.plugins().all(Estimator.class).get(0), new Remainder(tree));
        }
    }

    private static final String FACTORY = "undecided-states";

    private final Estimator estimator;
    private final Remainder remainder;
    private final IndependentDraw draw;
    private final Deque<Prober> idle = new ConcurrentLinkedDeque<>();

    RemainderWork(Estimator estimator, Remainder remainder) {
        this.estimator = estimator;
        this.remainder = remainder;
        Space space = remainder.space;
        double[] chances = new double[space.q.length];
        Arrays.stream(space.uncertain).forEach(variable -> chances[variable] = space.q[variable]);
        draw = new IndependentDraw(chances);
    }

    @Override
    public double[] perform(Batch batch, Run run) {
        Prober prober = Objects.requireNonNullElseGet(idle.poll(), () -> new Prober(remainder.space));
        double[] sums = new double[remainder.sumCount()];
        SplittableRandom random = Batch.random(batch.seed(), batch.number());
        for (int i = 0; i < batch.size(); i++) {
            remainder.sample(prober, draw, random, sums);
        }
        idle.push(prober);
        return sums;
    }

    @Override
    public Optional<Brief> brief() {
        return ProblemBriefs.of(FACTORY, estimator, remainder.space.problem, out -> {
            out.writeBoolean(remainder.space.isMerged());
            out.writeLong(remainder.boxCount);
        });
    }

    @Override
    public void writePiece(Batch batch, DataOutput out) throws IOException {
        out.writeLong(batch.seed());
        out.writeLong(batch.number());
        out.writeInt(batch.size());
    }

    @Override
    public Batch readPiece(DataInput in) throws IOException {
        return new Batch(in.readLong(), in.readLong(), in.readInt());
    }

    @Override
    public void writeResult(double[] sums, DataOutput out) throws IOException {
        for (double sum : sums) {
            out.writeDouble(sum);
        }
    }

    @Override
    public double[] readResult(DataInput in) throws IOException {
        double[] sums = new double[remainder.sumCount()];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = in.readDouble();
        }
        return sums;
    }
}
