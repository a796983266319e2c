package org.netrel.kernel.graph;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;
import org.netrel.api.network.Network;

/** Tests whether an amount reaches a target. An element's stake is the share of the margin that it could lose. Not thread-safe. */
public final class AtLeast implements Predicate<State>, Supporting {
    private final Network network;
    private final Amount amount;
    private final double target;
    private @Nullable Support own;
    private double margin;

    public AtLeast(Network network, Amount amount, double target) {
        this.network = network;
        this.amount = amount;
        this.target = target;
    }

    @Override
    public boolean test(State state) {
        margin = amount.against(target, state) - target;
        return margin >= 0;
    }

    @Override
    public void addSupport(State state, Support support) {
        if (target <= 0) {
            return;
        }
        own = own == null ? new Support(network) : own;
        own.clear();
        amount.addSupport(state, own);
        for (int k = 0; k < own.size(); k++) {
            double stake = own.stake(own.element(k));
            support.add(own.element(k), stake < margin ? stake / margin : 1);
        }
    }
}
