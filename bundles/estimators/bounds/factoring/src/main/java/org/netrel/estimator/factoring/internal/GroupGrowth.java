package org.netrel.estimator.factoring.internal;

import java.util.Arrays;
import org.netrel.api.measure.Problem;
import org.netrel.api.structure.ServedGroups;
import org.netrel.api.structure.ServedWeight;
import org.netrel.kernel.graph.IntList;

/** Growth that weighs the groups in which a sensor is served: their expected weight, or the chance that it is enough. */
final class GroupGrowth extends Growth {
    private final int[][] members;
    private final double[] weights;
    private final int[][] groupsOf;

    /** NaN if the expected weight is wanted. */
    private final double required;

    private final double affordableLoss;

    /** For each group, its served sensors and those not cut off. They change too often for the trail. */
    private final int[] servedIn;

    private final int[] aliveIn;

    /** The nodes counted in those two, complemented if cut off. */
    private final IntList counted = new IntList();

    private final int countedSize;
    private final int gained;
    private final int lost;

    private GroupGrowth(Problem problem, ServedGroups groups, double required) {
        super(problem, groups.sinks(), Double.isNaN(required));
        this.required = required;
        members = new int[groups.groupCount()][];
        weights = new double[members.length];
        aliveIn = new int[members.length];
        servedIn = new int[members.length];
        IntList[] lists = new IntList[problem.network().nodeCount()];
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
        affordableLoss = Arrays.stream(weights).sum() - required;
        countedSize = trail.newInts(1, 0);
        gained = trail.newDoubles(1, 0);
        lost = trail.newDoubles(1, 0);
    }

    static GroupGrowth expected(Problem problem, ServedGroups groups) {
        return new GroupGrowth(problem, groups, Double.NaN);
    }

    static GroupGrowth atLeast(Problem problem, ServedWeight structure) {
        return new GroupGrowth(problem, structure.groups(), structure.required());
    }

    @Override
    void served(int node, double mass) {
        note(node);
        double weight = 0;
        for (int group : groupsOf[node]) {
            weight += servedIn[group]++ == 0 ? weights[group] : 0;
        }
        trail.setReal(gained, trail.real(gained) + weight);
        if (Double.isNaN(required)) {
            totals.gain(0, mass * weight);
        }
    }

    @Override
    void cutOff(int node, double mass) {
        note(~node);
        double weight = 0;
        for (int group : groupsOf[node]) {
            weight += --aliveIn[group] == 0 ? weights[group] : 0;
        }
        trail.setReal(lost, trail.real(lost) + weight);
        if (Double.isNaN(required)) {
            totals.lose(0, mass * weight);
        }
    }

    private void note(int entry) {
        counted.add(entry);
        trail.add(countedSize, 1);
    }

    @Override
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

    @Override
    boolean settles(double mass) {
        if (trail.real(gained) >= required) {
            totals.gain(0, mass);
            return true;
        }
        if (trail.real(lost) > affordableLoss) {
            totals.lose(0, mass);
            return true;
        }
        return false;
    }

    @Override
    void finish(double mass) {
        if (!Double.isNaN(required)) {
            totals.lose(0, mass);
            return;
        }
        double gain = 0;
        double loss = 0;
        for (int group = 0; group < members.length; group++) {
            if (servedIn[group] == 0 && aliveIn[group] > 0) {
                double unseen = weights[group];
                for (int sensor : members[group]) {
                    if (!isDecided(sensor)) {
                        gain += unseen * rim.joins(sensor);
                        unseen *= rim.misses(sensor);
                    }
                }
                loss += unseen;
            }
        }
        totals.gain(0, mass * gain);
        totals.lose(0, mass * loss);
    }
}
