package org.netrel.optimiser.spares.internal;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * One group's Markov chain while the monitor works. A state is the spares that are left and the places that spares hold.
 * Which places those are need not be kept: originals fail in a uniformly random order, so given their number every
 * pattern without too long a run is as likely as any other.
 */
final class Chain {
    private final Group group;
    private final int spares;
    private final int mostHeld;

    /** By places held, the chance that one more makes too long a run. */
    private final double[] overrun;

    /** The chance that it does not, which keeps its own digits. */
    private final double[] fits;

    Chain(Group group, int spares) {
        this.group = group;
        this.spares = spares;
        int units = group.units();
        // Where no run can be too long, the places held make no difference and are not counted.
        mostHeld = group.adjacent() >= Math.min(units, spares) ? 0 : Math.min(units - 1, spares);
        overrun = new double[mostHeld + 1];
        fits = new double[mostHeld + 1];
        Arrays.fill(fits, 1);
        BigInteger[] patterns = patterns(units, group.adjacent(), mostHeld == 0 ? 0 : mostHeld + 1);
        for (int held = 0; held + 1 < patterns.length; held++) {
            BigInteger ways = patterns[held].multiply(BigInteger.valueOf(units - (long) held));
            BigInteger good = patterns[held + 1].multiply(BigInteger.valueOf(held + 1L));
            fits[held] = ways.signum() == 0 ? 0 : good.doubleValue() / ways.doubleValue();
            overrun[held] = ways.signum() == 0 ? 1 : ways.subtract(good).doubleValue() / ways.doubleValue();
        }
    }

    /** By their number up to a most, the ways to mark places in a row with no run above a length, by inclusion and exclusion. */
    private static BigInteger[] patterns(int places, int longestRun, int most) {
        BigInteger[] counts = new BigInteger[most + 1];
        for (int marked = 0; marked <= most; marked++) {
            counts[marked] = BigInteger.ZERO;
            for (int longRuns = 0; longRuns * (longestRun + 1) <= marked; longRuns++) {
                BigInteger term = choose(places - marked + 1, longRuns)
                        .multiply(choose(places - longRuns * (longestRun + 1), marked - longRuns * (longestRun + 1)));
                counts[marked] = longRuns % 2 == 0 ? counts[marked].add(term) : counts[marked].subtract(term);
            }
        }
        return counts;
    }

    private static BigInteger choose(int n, int k) {
        BigInteger ways = BigInteger.ONE;
        for (int i = 0; i < k; i++) {
            ways = ways.multiply(BigInteger.valueOf(n - (long) i)).divide(BigInteger.valueOf(i + 1L));
        }
        return ways;
    }

    /** The number of states; the first is the one at time 0. */
    int size() {
        return (mostHeld + 1) * (spares + 1);
    }

    /** Adds the derivatives of the states that begin at an offset, and returns the flow into the group's failure. */
    double flow(double time, double[] states, double[] derivatives, int offset) {
        double rate = group.working().at(time);
        double idleRate = spares == 0 ? 0 : group.idle().at(time);
        double failing = 0;
        for (int held = 0; held <= mostHeld; held++) {
            for (int gone = held; gone <= spares; gone++) {
                int state = offset + held * (spares + 1) + gone;
                double originals = states[state] * rate * (group.units() - held);
                double standIns = states[state] * rate * held;
                double waiting = states[state] * idleRate * (spares - gone);
                derivatives[state] -= originals + standIns + waiting;
                if (gone == spares) {
                    failing += originals + standIns;
                } else {
                    derivatives[state + 1] += standIns + waiting;
                    derivatives[held == mostHeld ? state + 1 : state + spares + 2] += originals * fits[held];
                    failing += originals * overrun[held];
                }
            }
        }
        return failing;
    }
}
