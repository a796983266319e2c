package org.netrel.estimator.factoring.internal;

import java.util.Arrays;
import org.netrel.api.structure.ServedGroups;
import org.netrel.kernel.graph.IntList;

/** The weight of the groups in which a sensor is served, and of those whose sensors are all cut off. */
final class GroupTally {
    private final Trail trail;
    private final int[][] members;
    private final double[] weights;
    private final int[][] groupsOf;
    private final double total;

    /** For each group, its served sensors and those not cut off. They change too often for the trail. */
    private final int[] servedIn;

    private final int[] aliveIn;

    /** The nodes counted in those two, complemented if cut off. */
    private final IntList counted = new IntList();

    private final int countedSize;
    private final int gained;
    private final int lost;

    GroupTally(Trail trail, int nodes, ServedGroups groups) {
        this.trail = trail;
        members = new int[groups.groupCount()][];
        weights = new double[members.length];
        aliveIn = new int[members.length];
        servedIn = new int[members.length];
        IntList[] lists = new IntList[nodes];
        Arrays.setAll(lists, node -> new IntList());
        for (int group = 0; group < members.length; group++) {
            members[group] = groups.group(group);
            weights[group] = groups.weight(group);
            aliveIn[group] = members[group].length;
            for (int sensor : members[group]) {
                lists[sensor].add(group);
            }
        }
        groupsOf = Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
        total = Arrays.stream(weights).sum();
        countedSize = trail.newInts(1, 0);
        gained = trail.newDoubles(1, 0);
        lost = trail.newDoubles(1, 0);
    }

    int groupCount() {
        return members.length;
    }

    int[] members(int group) {
        return members[group];
    }

    /** A group's weight while it is neither gained nor lost; else 0. */
    double openWeight(int group) {
        return servedIn[group] == 0 && aliveIn[group] > 0 ? weights[group] : 0;
    }

    /** Whether serving a node would gain a group. */
    boolean matters(int node) {
        for (int group : groupsOf[node]) {
            if (servedIn[group] == 0) {
                return true;
            }
        }
        return false;
    }

    /** Counts a node as served, and returns the weight that this gains. */
    double serve(int node) {
        note(node);
        double weight = 0;
        for (int group : groupsOf[node]) {
            weight += servedIn[group]++ == 0 ? weights[group] : 0;
        }
        trail.setReal(gained, trail.real(gained) + weight);
        return weight;
    }

    /** Counts a node as cut off, and returns the weight that this loses. */
    double cutOff(int node) {
        note(~node);
        double weight = 0;
        for (int group : groupsOf[node]) {
            weight += --aliveIn[group] == 0 ? weights[group] : 0;
        }
        trail.setReal(lost, trail.real(lost) + weight);
        return weight;
    }

    private void note(int entry) {
        counted.add(entry);
        trail.add(countedSize, 1);
    }

    /** Catches up with a trail that has been taken back. */
    void retreat() {
        while (counted.size() > trail.get(countedSize)) {
            int entry = counted.pop();
            int[] counts = entry < 0 ? aliveIn : servedIn;
            int change = entry < 0 ? 1 : -1;
            for (int group : groupsOf[entry < 0 ? ~entry : entry]) {
                counts[group] += change;
            }
        }
    }

    /** Whether a required weight is reached or out of reach; if so, the subproblem is credited. */
    boolean settles(double required, double mass, Totals totals) {
        if (trail.real(gained) >= required) {
            totals.gain(0, mass);
            return true;
        }
        if (trail.real(lost) > total - required) {
            totals.lose(0, mass);
            return true;
        }
        return false;
    }
}
