package org.netrel.estimator.conditioning.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Sensitivity;

/** Sums one quantity over all cases, apart by the outcome of each set, from which its dependence on each hazard follows. */
final class HazardTerms {
    /** The rounding of a sum of exact answers, relative to it. */
    private static final double NOISE = 1e-14;

    private static final double WANTED_PRECISION = 1e-7;

    private final Division division;

    /** By hazard, the sum over the cases in which it has struck. */
    private final double[] struck;

    /** By set, the sum over the cases in which none of it has. */
    private final double[] calm;

    private final int[] setOf;

    HazardTerms(Division division) {
        this.division = division;
        struck = new double[division.causes.count()];
        calm = new double[division.sets.size()];
        setOf = new int[struck.length];
        for (int set = 0; set < calm.length; set++) {
            for (int hazard : division.sets.get(set).hazards()) {
                setOf[hazard] = set;
            }
        }
    }

    void add(Cases.Case given, double quantity) {
        BitSet hit = new BitSet();
        for (int hazard : given.struck()) {
            struck[hazard] += given.probability() * quantity;
            hit.set(setOf[hazard]);
        }
        for (int set = hit.nextClearBit(0); set < calm.length; set = hit.nextClearBit(set + 1)) {
            calm[set] += given.probability() * quantity;
        }
    }

    /** After all cases, the dependence on each uncertain hazard, by its number as an element. */
    Map<Integer, Sensitivity> sensitivities() {
        Map<Integer, Sensitivity> found = new HashMap<>();
        for (int set = 0; set < calm.length; set++) {
            Division.Chain chain = division.sets.get(set);
            int[] hazards = chain.hazards();
            // Where an earlier hazard of the chain has struck, a later one makes no difference.
            double[] masked = new double[hazards.length];
            Arrays.setAll(masked, i -> i == 0 ? 0 : masked[i - 1] + struck[hazards[i - 1]]);
            double later = calm[set];
            for (int i = hazards.length - 1; i >= 0; later += struck[hazards[i--]]) {
                Probability chance = chain.chances()[i];
                if (chance.isUncertain()) {
                    found.put(
                            division.causes.element(hazards[i]),
                            sensitivity(masked[i], later / chance.p(), struck[hazards[i]] / chance.q()));
                }
            }
        }
        return found;
    }

    private static Sensitivity sensitivity(double masked, double working, double failed) {
        double difference = failed - working;
        double doubt = NOISE * Math.max(working, failed);
        return new Sensitivity(
                Interval.point(masked + working),
                Interval.point(masked + failed),
                doubt > WANTED_PRECISION * Math.abs(difference)
                        ? new Interval(difference, difference - doubt, difference + doubt)
                        : Interval.point(difference));
    }
}
