package org.netrel.measure.demand.internal;

import java.util.Arrays;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.Amount;
import org.netrel.kernel.graph.IntList;

/**
 * The most that the sources can send to the consumers. Each state starts from the intact flow: what a failed element
 * carried becomes a surplus before it and a need behind it, and only that is sent anew. The need that remains is the
 * shortfall, by the minimum cut. Not thread-safe.
 */
final class MaximumFlow implements Amount, Capacities.Bottlenecks {
    private final FlowNetwork flows;
    private final Network network;
    private final FlowNetwork.Flow intact;
    private final double[] room;
    private final double[] balance;
    private final Augmenter augmenter;
    private final State whole;
    private final IntList failed = new IntList();

    MaximumFlow(FlowNetwork flows) {
        this.flows = flows;
        network = flows.network;
        intact = flows.intact();
        room = intact.room().clone();
        balance = intact.balance().clone();
        augmenter = new Augmenter(flows, new FlowNetwork.Flow(room, balance));
        whole = new State(network);
    }

    @Override
    public double applyAsDouble(State state) {
        System.arraycopy(intact.room(), 0, room, 0, room.length);
        System.arraycopy(intact.balance(), 0, balance, 0, balance.length);
        Arrays.fill(augmenter.region, 0);
        sortFailures(state);
        for (int k = 0; k < failed.size(); k++) {
            remove(failed.get(k));
        }
        double lost = 0;
        for (int k = 0; k < failed.size(); k++) {
            int element = failed.get(k);
            whole.repair(element);
            if (element < network.nodeCount()) {
                lost += flows.demand[flows.inlet[element]];
                balance[element] = 0;
                balance[flows.inlet[element]] = 0;
            }
        }
        augmenter.balance(0);
        for (double left : balance) {
            lost -= left < -augmenter.negligible ? left : 0;
        }
        return flows.total - lost > augmenter.negligible ? flows.total - lost : 0;
    }

    /** Rounding must not depend on the order in which they failed. */
    private void sortFailures(State state) {
        failed.clear();
        for (int k = 0; k < state.failedCount(); k++) {
            int element = state.failed(k);
            int place = k;
            failed.add(element);
            for (; place > 0 && failed.get(place - 1) > element; place--) {
                failed.set(place, failed.get(place - 1));
            }
            failed.set(place, element);
        }
    }

    private void remove(int element) {
        for (int pair : flows.pairsOfElement[element]) {
            double carried = carried(pair);
            balance[flows.graph.from(pair)] += carried;
            balance[flows.graph.to(pair)] -= carried;
            room[2 * pair] = 0;
            room[2 * pair + 1] = 0;
        }
        int node = flows.supplied[element];
        if (node >= 0) {
            double had = flows.supply(node, whole);
            whole.fail(element);
            balance[node] -= had - flows.supply(node, whole);
        }
    }

    /** What a pair of edges carries along its first, which is below 0 if the flow runs the other way. */
    private double carried(int pair) {
        return room[2 * pair] == 0 && room[2 * pair + 1] == 0 ? 0 : flows.capacity[2 * pair] - room[2 * pair];
    }

    @Override
    public void addSupport(State state, Support support) {
        for (int pair = 0; pair < flows.linkOf.length; pair++) {
            double carried = carried(pair);
            int link = flows.linkOf[pair];
            if (link >= 0 && Math.abs(carried) > augmenter.negligible) {
                support.add(network.linkElement(link), Math.abs(carried));
                support.add(carried > 0 ? flows.graph.from(pair) : flows.graph.to(pair), Math.abs(carried));
            }
        }
        for (int node = 0; node < network.nodeCount(); node++) {
            if (state.nodeWorks(node)) {
                support.add(node, flows.demand[flows.inlet[node]]);
                addPlants(node, state, support);
            }
        }
    }

    /** The largest plants are taken to run first, so that the fewest are needed. */
    private void addPlants(int node, State state, Support support) {
        double used = flows.supply(node, state) - Math.max(0, balance[node]);
        for (FlowNetwork.Plant plant : flows.plants[node]) {
            if (plant.element() == node) {
                used -= plant.size();
            } else if (used > augmenter.negligible && state.works(plant.element()) && state.works(plant.feed())) {
                support.add(plant.element(), Math.min(used, plant.size()));
                support.add(plant.feed(), Math.min(used, plant.size()));
                used -= plant.size();
            }
        }
    }

    /** The working links into the smallest area that is short. */
    @Override
    public int[] in(State state) {
        applyAsDouble(state);
        IntList links = new IntList();
        for (int pair = 0; pair < flows.linkOf.length; pair++) {
            int link = flows.linkOf[pair];
            boolean forth = augmenter.isShort(flows.graph.to(pair));
            if (forth != augmenter.isShort(flows.graph.from(pair))
                    && (forth || flows.capacity[2 * pair + 1] > 0)
                    && flows.limit(link) < flows.total
                    && state.linkWorks(link)
                    && state.nodeWorks(network.from(link))
                    && state.nodeWorks(network.to(link))) {
                links.add(link);
            }
        }
        return links.toArray();
    }

    /**
     * An evaluator of the share of each consumer's demand that is served, when a shortage is spread as evenly as the links
     * allow. Those shares are unique (Megiddo, 1974), and Fujishige's decomposition finds them.
     */
    Evaluator sharing() {
        double[] lostShare = new double[balance.length];
        int[] nodes = flows.consumers.nodes();
        Evaluator shares = (state, outputs) -> {
            Arrays.fill(lostShare, 0);
            if (applyAsDouble(state) < flows.total) {
                share(lostShare);
            }
            for (int place = 0; place < nodes.length; place++) {
                outputs[place] = state.nodeWorks(nodes[place]) ? 1 - lostShare[flows.inlet[nodes[place]]] : 0;
            }
        };
        Support inAmounts = new Support(network);
        return Supporting.join(shares, (state, support) -> {
            inAmounts.clear();
            addSupport(state, inAmounts);
            for (int k = 0; k < inAmounts.size(); k++) {
                support.add(inAmounts.element(k));
            }
        });
    }

    private void share(double[] lostShare) {
        int[] region = augmenter.region;
        Arrays.setAll(region, vertex -> augmenter.isShort(vertex) ? 1 : 0);
        int regions = 2;
        for (int current = 1; current < regions; ) {
            double need = 0;
            double demand = 0;
            for (int vertex = 0; vertex < region.length; vertex++) {
                need -= region[vertex] == current ? balance[vertex] : 0;
                demand += region[vertex] == current ? flows.demand[vertex] : 0;
            }
            double share = need <= augmenter.negligible ? 0 : need >= demand - augmenter.negligible ? 1 : need / demand;
            relieve(current, share);
            augmenter.balance(current);
            int worse = 0;
            int better = 0;
            for (int vertex = 0; vertex < region.length; vertex++) {
                if (region[vertex] == current) {
                    lostShare[vertex] = share;
                    worse += augmenter.isShort(vertex) ? 1 : 0;
                    better += augmenter.isShort(vertex) ? 0 : 1;
                }
            }
            if (worse == 0 || better == 0) {
                current++;
                continue;
            }
            // Some cannot be given even that share, so they form a region of their own.
            relieve(current, -share);
            for (int vertex = 0; vertex < region.length; vertex++) {
                region[vertex] = augmenter.isShort(vertex) ? regions : region[vertex];
            }
            regions++;
        }
    }

    private void relieve(int current, double share) {
        for (int vertex = 0; vertex < balance.length; vertex++) {
            balance[vertex] += augmenter.region[vertex] == current ? share * flows.demand[vertex] : 0;
        }
    }
}
