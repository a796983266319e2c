package org.netrel.api.work;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.netrel.api.estimate.Run;

/** Shares pieces among the run's threads, of which the caller's is one. */
final class LocalThreads implements Distributor {
    /** How many results may wait for an earlier one: all of a short list, whose pieces may be very uneven. */
    private static final int SHORT_LIST = 4096;

    private static final int LEAD_PER_THREAD = 32;

    @Override
    public String id() {
        return "threads";
    }

    @Override
    public String description() {
        return "Shares work among this machine's threads.";
    }

    @Override
    public <P, R> void perform(Work<P, R> work, long count, LongFunction<P> pieces, Run run, Predicate<R> taker) {
        int threads = (int) Math.min(run.threads(), count);
        long lead = count <= SHORT_LIST ? count : (long) LEAD_PER_THREAD * threads;
        Loop<R> loop = new Loop<>(number -> work.perform(pieces.apply(number), run), count, lead, run);
        try {
            for (int helper = 1; helper < threads; helper++) {
                Loop.HELPERS.execute(loop::help);
            }
            loop.lead(taker);
        } finally {
            loop.close();
        }
    }

    private static final class Loop<R> {
        static final ExecutorService HELPERS = Executors.newCachedThreadPool(job -> {
            Thread thread = new Thread(job, "netrel-piece");
            thread.setDaemon(true);
            // The pool outlives plugins, so it must not hold their loaders.
            thread.setContextClassLoader(null);
            return thread;
        });

        private static final long NONE = -1;

        private final LongFunction<R> results;
        private final long lead;
        private final Run run;

        /** A failure waits its turn like a result, so that one beyond the taker's last is never seen. */
        private final Map<Long, Supplier<R>> outcomes = new HashMap<>();

        private long end;
        private long claimed;
        private long taken;
        private int underWay;
        private boolean interrupted;

        Loop(LongFunction<R> results, long count, long lead, Run run) {
            this.results = results;
            this.end = count;
            this.lead = lead;
            this.run = run;
        }

        void help() {
            for (long number = awaitClaim(); number != NONE; number = awaitClaim()) {
                attempt(number);
            }
        }

        void lead(Predicate<R> taker) {
            while (true) {
                Supplier<R> outcome;
                long number = NONE;
                synchronized (this) {
                    outcome = outcomes.remove(taken);
                    if (outcome != null) {
                        taken++;
                        notifyAll();
                    } else if ((number = claim()) == NONE) {
                        if (taken == end) {
                            return;
                        }
                        interrupted |= pause();
                    }
                }
                if (outcome != null && !taker.test(outcome.get())) {
                    return;
                }
                if (number != NONE) {
                    attempt(number);
                }
            }
        }

        private synchronized long claim() {
            if (run.isStopped()) {
                end = claimed;
            }
            if (claimed == end || claimed - taken >= lead) {
                return NONE;
            }
            underWay++;
            return claimed++;
        }

        private synchronized long awaitClaim() {
            long number = claim();
            while (number == NONE && claimed < end && !pause()) {
                number = claim();
            }
            return number;
        }

        private void attempt(long number) {
            Supplier<R> outcome;
            try {
                R result = results.apply(number);
                outcome = () -> result;
            } catch (RuntimeException | Error e) {
                outcome = () -> {
                    throw e;
                };
            }
            synchronized (this) {
                underWay--;
                notifyAll();
                outcomes.put(number, outcome);
            }
        }

        /** Waits for the helpers' pieces, so that no plugin code runs on after the call. */
        synchronized void close() {
            end = claimed;
            notifyAll();
            while (underWay > 0) {
                interrupted |= pause();
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }

        /** Waits for any change, and says whether an interrupt came instead. */
        @SuppressWarnings("WaitNotInLoop") // Every caller loops.
        private synchronized boolean pause() {
            try {
                wait();
                return false;
            } catch (InterruptedException e) {
                return true;
            }
        }
    }
}
