package org.netrel.kernel.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.work.Brief;
import org.netrel.api.work.Work;
import org.netrel.api.work.WorkFactory;
import org.netrel.kernel.run.ProblemBriefs;
import org.netrel.kernel.run.Stopped;
import org.osgi.service.component.annotations.Component;

/** The drawing of one experiment's batches, here or on a worker. */
final class BatchWork implements Work<Batch, double[]> {
    /** Lets a worker draw the batches of any {@link SamplingEstimator}. */
    @Component
    public static final class Factory implements WorkFactory {
        @Override
        public String id() {
            return FACTORY;
        }

        @Override
        public Work<?, ?> create(Brief brief) throws IOException {
            return of(brief);
        }
    }

    private static final String FACTORY = "sample-batches";

    /** The result of a batch that was stopped midway. */
    static final double[] ABANDONED = {};

    private final SamplingEstimator estimator;
    private final Problem problem;
    private final double[] settings;
    private final Experiment experiment;
    private final Deque<Experiment.Sampler> idle = new ConcurrentLinkedDeque<>();

    /** A worker finishes its batch, since only whole ones can be sent back. */
    private boolean onWorker;

    BatchWork(SamplingEstimator estimator, Problem problem, double[] settings, Experiment experiment) {
        this.estimator = estimator;
        this.problem = problem;
        this.settings = settings;
        this.experiment = experiment;
    }

    @Override
    public double[] perform(Batch batch, Run run) {
        Experiment.Sampler sampler = Objects.requireNonNullElseGet(idle.poll(), experiment.samplers());
        double[] sums = Stopped.unless(() -> batch.draw(experiment, sampler, () -> !onWorker && run.isStopped()))
                .orElse(ABANDONED);
        idle.push(sampler);
        return sums;
    }

    @Override
    public Optional<Brief> brief() {
        return ProblemBriefs.of(FACTORY, estimator, problem, out -> {
            out.writeInt(settings.length);
            writeResult(settings, out);
        });
    }

    static BatchWork of(Brief brief) throws IOException {
        DataInput in = brief.details();
        Problem problem = ProblemBriefs.read(brief, in);
        double[] settings = readDoubles(in.readInt(), in);
        SamplingEstimator estimator =
                brief.plugins().all(SamplingEstimator.class).get(0);
        BatchWork work = new BatchWork(
                estimator, problem, settings, estimator.prepare(problem).experiment(settings));
        work.onWorker = true;
        return work;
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
        return readDoubles(2 * experiment.known().length, in);
    }

    private static double[] readDoubles(int count, DataInput in) throws IOException {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = in.readDouble();
        }
        return values;
    }
}
