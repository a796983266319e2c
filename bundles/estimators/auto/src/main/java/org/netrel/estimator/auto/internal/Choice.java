package org.netrel.estimator.auto.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sampling;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.statistics.Intervals;
import org.netrel.kernel.statistics.Precision;

/** One execution of the strategy: what is tried, in which order, and for how long. */
final class Choice {
    /** Nothing else could be clearly quicker than an exact answer in this time. */
    private static final double CHEAP_SECONDS = 0.25;

    /** Stopping at the goal would save nothing that a user could notice, and cost the exact value. */
    private static final double INSTANT_SECONDS = 2e-3;

    /** An exact answer is within reach if it claims at most this share of the time. */
    private static final double WITHIN_REACH = 0.6;

    /** The share of the time that it may then use; the rest is kept in case it falls short. */
    private static final double EXACT_SHARE = 0.88;

    /** Where something less than exact would do, how many times its claim an exact method may take, and at least. */
    private static final double OVERRUN = 20;

    private static final double LEAST_OVERRUN_SECONDS = 2;
    /** A method that only hopes for an exact answer has this long, and at most this share of the time. */
    private static final double PATIENCE_SECONDS = 1.5;

    private static final double PATIENCE_SHARE = 0.3;

    private static final double CLEARLY_QUICKER = 4;
    private static final double PILOT_SHARE = 0.5;
    private static final double RECALL_SECONDS = 2;
    private static final double RECALL_SHARE = 0.1;

    private final Offers offers;
    private final Run user;
    private final Run clock;
    private final OfferRunner board;

    Choice(Offers offers, Run user) {
        this.offers = offers;
        this.user = user;
        clock = offers.clock(user);
        board = new OfferRunner(offers.problem().scale(), user, clock);
    }

    Estimate solve() {
        Estimate estimate = warned(warned(choose(), offers.warnings()), board.warnings());
        user.publish(estimate);
        return estimate;
    }

    private Estimate choose() {
        Offer exact = offers.cheapestExact()
                .filter(offer -> offer.plan().seconds() <= WITHIN_REACH * clock.secondsLeft())
                .orElse(null);
        if (exact == null) {
            Offer hopeful = offers.mostHopeful(clock)
                    .filter(offer -> offer.plan().hopedSeconds() <= PATIENCE_SECONDS
                            && !user.arguments().has(Run.SAMPLES))
                    .orElse(null);
            return hopeful == null
                    ? approximate(race(offers.all(clock)), "no exact method expects to finish in the time")
                    : tryLuck(hopeful);
        }
        double claim = exact.plan().seconds();
        Race race = null;
        if (claim > CHEAP_SECONDS && !board.choosesPrecision()) {
            race = race(offers.all(clock));
            race.run(Math.min(claim, clock.secondsLeft() - claim) / CLEARLY_QUICKER, !user.hasGoal());
            if (race.isWon() || samplesAreQuicker(race, claim)) {
                return approximate(
                        race, "this is enough, and an exact answer would take about " + rounded(claim) + " s");
            }
        }
        double allowed = EXACT_SHARE * clock.secondsLeft();
        if (!board.choosesPrecision()) {
            allowed = Math.min(allowed, Math.max(LEAST_OVERRUN_SECONDS, OVERRUN * claim));
        }
        Arguments arguments = claim < INSTANT_SECONDS ? Runs.withoutGoal(clock.arguments()) : clock.arguments();
        Optional<Estimate> result = board.execute(exact, Runs.within(arguments, allowed), false);
        if (result.isPresent() && (user.isSatisfiedBy(result.get()) || user.isCancelled())) {
            return because("the quickest exact method", result.get());
        }
        if (race == null) {
            race = race(offers.all(clock).stream()
                    .filter(offer -> result.isPresent() || !offer.equals(exact))
                    .toList());
        }
        return approximate(race, exact.id() + " fell short of an exact answer");
    }

    private Estimate tryLuck(Offer hopeful) {
        double seconds = Math.min(PATIENCE_SECONDS, PATIENCE_SHARE * clock.secondsLeft());
        Optional<Estimate> result = board.execute(hopeful, Runs.within(clock.arguments(), seconds), false);
        if (result.isPresent() && result.get().guarantee() == Guarantee.EXACT) {
            return because("exact sooner than it could promise", result.get());
        }
        boolean enough = user.hasGoal() && board.isEnough(board.proved());
        return approximate(
                race(offers.all(clock).stream()
                        .filter(offer -> result.isPresent() || !offer.equals(hopeful))
                        .toList()),
                enough ? "this is enough" : hopeful.id() + " was not exact within " + rounded(seconds) + " s");
    }

    private Race race(List<Offer> field) {
        return new Race(offers, field, board, clock);
    }

    private boolean samplesAreQuicker(Race race, double exactSeconds) {
        Optional<Long> samples = user.arguments().find(Run.SAMPLES);
        return samples.isPresent()
                && race.bestSampler()
                        .filter(entry -> CLEARLY_QUICKER * samples.get() * entry.secondsPerSample < exactSeconds)
                        .isPresent();
    }

    private Estimate approximate(Race race, String why) {
        if (!board.isEnough(board.proved())) {
            race.run(PILOT_SHARE * clock.secondsLeft(), true);
        }
        Race.Entry sampler = race.bestSampler().orElse(null);
        if ((board.choosesPrecision() || !race.isWon())
                && OfferRunner.isVague(board.proved())
                && (sampler == null || sampler.latest == null || OfferRunner.isVague(sampler.latest))) {
            race.recallBounders(Math.min(RECALL_SECONDS, RECALL_SHARE * clock.secondsLeft()));
        }
        boolean boundsLead = sampler == null || (!race.isWon() && OfferRunner.width(board.proved()) < sampler.width());
        if (boundsLead && !board.isEnough(board.proved()) && !clock.isStopped()) {
            double seconds = clock.secondsLeft() / (sampler == null ? 1 : 2);
            race.bestBounder()
                    .ifPresent(entry -> board.execute(entry.offer, Runs.within(clock.arguments(), seconds), true));
        }
        Estimate sampled = sampler == null || board.isEnough(board.proved()) ? null : sample(sampler);
        Estimate best = sampled == null ? certainOrGuessed() : narrowed(sampled);
        if (best.guarantee() == Guarantee.EXACT) {
            return because("exact after all", best);
        }
        Estimate explained = because(
                why + (race.entrants() > 1 ? "; the best in pilots of " + race.entrants() + " methods" : ""), best);
        if (board.isEnough(best)) {
            if (Precision.hasUnderflowed(best)) {
                return best.warnings().isEmpty() ? explained.withWarning(Precision.UNDERFLOWED) : explained;
            }
            return board.choosesPrecision()
                    ? explained.withExplanation(explained.explanation().orElseThrow() + "; "
                            + (Precision.isSensible(best) ? Precision.STOPPED : OfferRunner.SETTLED))
                    : explained;
        }
        boolean excused = user.isCancelled()
                || user.arguments().has(Run.SAMPLES)
                || user.arguments().has(Run.THRESHOLD);
        return excused || !best.warnings().isEmpty()
                ? explained
                : explained.withWarning(
                        "No method reached a narrow interval in the time allowed. Allow more with --time-limit.");
    }

    /** Fresh samples from the pilots' winner; its pilot, if there was no time to draw as many again. */
    private @Nullable Estimate sample(Race.Entry sampler) {
        Estimate fresh = clock.isStopped()
                ? null
                : board.execute(sampler.offer, Runs.within(clock.arguments(), clock.secondsLeft()), true)
                        .orElse(null);
        boolean overtaken = fresh != null
                && (!clock.isStopped()
                        || fresh.sampling().map(Sampling::samples).orElse(0L) >= sampler.samples());
        return overtaken ? fresh : sampler.latest;
    }

    /** A sampled interval cut down to the certain bounds, or those bounds if it adds nothing to them. */
    private Estimate narrowed(Estimate sampled) {
        Estimate proved = board.proved();
        if (sampled.sampling().isEmpty()) {
            return proved;
        }
        if (user.arguments().has(Run.SAMPLES) || board.isEnough(sampled)) {
            return sampled;
        }
        Interval own = Precision.smallerSide(sampled);
        Estimate both = OfferRunner.restated(
                sampled,
                Intervals.clip(sampled.value(), proved.value()),
                Intervals.clip(sampled.shortfall(), proved.shortfall()));
        // Samples that contradict what is proved were unlucky.
        if (OfferRunner.width(both) >= OfferRunner.width(proved) || (OfferRunner.width(both) == 0 && own.width() > 0)) {
            return proved.estimator().isPresent() ? proved : sampled;
        }
        return warned(both, sampled.warnings());
    }

    private Estimate certainOrGuessed() {
        if (board.proved().estimator().isPresent()) {
            return board.proved();
        }
        Optional<Estimate> guess = offers.all(clock).stream()
                .filter(offer -> offer.plan().guarantee() == Guarantee.HEURISTIC)
                .min(Comparator.comparingDouble(offer -> offer.plan().seconds()))
                .flatMap(offer -> board.execute(offer, clock.arguments(), false));
        if (guess.isEmpty() && board.firstFailure().isPresent()) {
            throw board.firstFailure().get();
        }
        return guess.orElse(board.proved());
    }

    private static Estimate warned(Estimate estimate, List<String> warnings) {
        Estimate result = estimate;
        for (String warning : warnings) {
            result = result.withWarning(warning);
        }
        return result;
    }

    private static Estimate because(String why, Estimate estimate) {
        return estimate.withExplanation(
                why + estimate.explanation().map(how -> "; " + how).orElse(""));
    }

    private static String rounded(double seconds) {
        return new BigDecimal(seconds).round(new MathContext(2)).toPlainString();
    }
}
