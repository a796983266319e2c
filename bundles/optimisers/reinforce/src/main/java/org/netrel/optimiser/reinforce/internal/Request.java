package org.netrel.optimiser.reinforce.internal;

import org.netrel.kernel.design.Money;

/**
 * What the user asks for.
 *
 * @param count the links to choose; under a budget, the most
 * @param step how many of them the greedy method takes at a time
 * @param budget infinite if there is none
 * @param improving whether to look beyond the greedy choice
 * @param stepSeconds the time after which a step tries no more candidates, if its values are exact
 * @param listed how many candidates the ranking is to hold; at least 1
 * @param insistsOnListed whether it must hold so many, however long ruling out the rest takes
 */
record Request(
        boolean adding,
        int count,
        int step,
        double budget,
        boolean perCost,
        boolean improving,
        double stepSeconds,
        int listed,
        boolean insistsOnListed) {
    boolean hasBudget() {
        return Double.isFinite(budget);
    }

    boolean affords(double cost) {
        return !hasBudget() || Money.fits(cost, budget);
    }
}
