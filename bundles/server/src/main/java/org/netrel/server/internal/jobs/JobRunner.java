package org.netrel.server.internal.jobs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.estimate.Monitor;
import org.netrel.host.HostEngine;
import org.netrel.host.Transcript;

/**
 * Runs one job within its budgets. Plugins' code gets a thread of its own, so that the caller can give up on one that
 * will not stop, and so that nothing of a plugin is left behind in a pooled thread.
 */
public final class JobRunner {
    /** How long a job that was told to stop has to give its best answer so far. */
    static final Duration GRACE = Duration.ofSeconds(5);

    private static final long WATCH_MILLIS = 100;

    /** A longer wait between two looks at a job means that the whole process stood still, the job included. */
    private static final long LONGEST_LOOK_NANOS = Duration.ofSeconds(1).toNanos();

    private final HostEngine engine;
    private final Admission admission;
    private final Budgets budgets;

    public JobRunner(HostEngine engine, Admission admission, Budgets budgets) {
        this.engine = engine;
        this.admission = admission;
        this.budgets = budgets;
    }

    Ending run(Job job, byte[] request) throws InterruptedException {
        Work work = new Work(job, request);
        Thread thread = new Thread(work, "netrel-job-" + job.id());
        thread.setDaemon(true);
        thread.start();
        watch(thread, work);
        Fault fault = work.fault;
        if (thread.isAlive()) {
            thread.interrupt();
            fault = new Fault(
                    500,
                    (work.overdue ? overdue() + " " : "") + "Its plugin did not stop when told to, and was abandoned.");
        } else if (work.overdue && !job.isCancelled()) {
            fault = fault != null && fault.status() == 500
                    ? new Fault(500, overdue() + " " + fault.getMessage())
                    : new Fault(
                            422,
                            overdue()
                                    + " Its results are the best so far. Set a shorter time-limit, or raise the server's --job-time.");
        }
        Map<String, byte[]> parts = new TreeMap<>(work.files);
        String files = engine.toJson(parts.keySet());
        job.transcript()
                .ifPresent(transcript -> parts.put(
                        JobStore.TRANSCRIPT, engine.toJson(transcript.fields()).getBytes(StandardCharsets.UTF_8)));
        JobState uncancelled = fault == null ? JobState.DONE : JobState.FAILED;
        return new Ending(job.view(job.isCancelled() ? JobState.CANCELLED : uncancelled, files, fault), parts);
    }

    /** Waits until the work ends or has ignored a stop for the grace period. Pauses count towards neither limit. */
    private void watch(Thread thread, Work work) throws InterruptedException {
        long ran = 0;
        long ignored = 0;
        while (thread.isAlive() && ignored < GRACE.toNanos()) {
            work.overdue = ran > budgets.time().toNanos();
            boolean toldToStop = work.isCancelled();
            long before = System.nanoTime();
            thread.join(WATCH_MILLIS);
            long passed = Math.min(System.nanoTime() - before, LONGEST_LOOK_NANOS);
            ran += passed;
            ignored += toldToStop ? passed : 0;
        }
    }

    private String overdue() {
        return "The job used up its time budget of "
                + BigDecimal.valueOf(budgets.time().toMillis(), 3)
                        .stripTrailingZeros()
                        .toPlainString() + " s.";
    }

    private final class Work implements Runnable, Monitor {
        private final Job job;
        private final byte[] request;
        private final Map<String, byte[]> files = new ConcurrentHashMap<>();
        private volatile boolean overdue;
        private volatile @Nullable Fault fault;
        private int finishedSteps;

        Work(Job job, byte[] request) {
            this.job = job;
            this.request = request;
        }

        @Override
        public boolean isCancelled() {
            return overdue || job.isCancelled();
        }

        @Override
        public void run() {
            try {
                Pipeline pipeline = admission.admit(request);
                List<List<Parameter<?>>> parameters =
                        pipeline.steps().stream().map(admission::parametersOf).toList();
                Transcript transcript = engine.transcribe(pipeline);
                job.follow(transcript);
                transcript.run(this, report -> {
                    job.add(engine.toJson(report.fields()));
                    keepFiles(report, parameters.get(finishedSteps++));
                });
            } catch (RuntimeException | Error e) {
                fault = Fault.of(e);
            }
        }

        /** Writes the report's files now, since the plugin that can write them may be gone when they are asked for. */
        private void keepFiles(Report report, List<Parameter<?>> parameters) {
            for (Parameter<?> parameter : parameters) {
                Report.Output output = report.outputs().get(parameter.name());
                if (output == null) {
                    continue;
                }
                boolean isNetwork = parameter.choices().isEmpty();
                for (String extension : isNetwork ? List.of("json") : parameter.choices()) {
                    if (output.repeatsAnother(extension)) {
                        continue;
                    }
                    ByteArrayOutputStream content = new ByteArrayOutputStream();
                    try {
                        output.write(extension, content, warning -> {});
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    files.put("step" + finishedSteps + "-" + parameter.name() + "." + extension, content.toByteArray());
                }
            }
        }
    }
}
