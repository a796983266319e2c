package org.netrel.measure.area.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.netrel.api.Arguments;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.network.Network;
import org.netrel.api.structure.ServedGroups;
import org.netrel.kernel.graph.Amount;
import org.netrel.kernel.graph.Reach;
import org.netrel.kernel.sensor.Roles;

/** The ground, divided into what the sinks see and the patches that each group of sensors alone sees. */
final class Coverage {
    private final Network network;
    private final Roles roles;
    private final OptionalDouble regionArea;
    private final double sinkArea;
    private final double sensorArea;

    /** In order of their first sensors, so that a state costs only the patches that begin with a lost sensor. */
    private final int[][] patchSensors;

    private final double[] patchArea;
    private final int[] firstPatch;

    Coverage(Network network, Arguments arguments) {
        this.network = network;
        roles = Roles.of(network, arguments);
        Site site = new Site(network, roles, arguments);
        Region region = site.region();
        regionArea = region == null ? OptionalDouble.empty() : OptionalDouble.of(region.area());
        Patches patches = Arrangement.cut(site.discs(), region);
        sinkArea = patches.sinkArea();
        List<Patches.Patch> found = patches.ofSensors();
        firstPatch = new int[network.nodeCount() + 1];
        found.forEach(patch -> firstPatch[patch.sensors[0] + 1]++);
        Arrays.parallelPrefix(firstPatch, Integer::sum);
        int[] next = firstPatch.clone();
        patchSensors = new int[found.size()][];
        patchArea = new double[found.size()];
        for (Patches.Patch patch : found) {
            int at = next[patch.sensors[0]]++;
            patchSensors[at] = patch.sensors;
            patchArea[at] = patch.area;
        }
        // Added in the order of a state's losses, so that losing everything leaves exactly 0.
        double sum = 0;
        for (double area : patchArea) {
            sum += area;
        }
        sensorArea = sum;
    }

    int[] sinks() {
        return roles.sinks();
    }

    OptionalDouble regionArea() {
        return regionArea;
    }

    /** The area that is covered in every state. */
    double sinkArea() {
        return sinkArea;
    }

    /** The further area that is covered if every sensor is served. */
    double sensorArea() {
        return sensorArea;
    }

    ServedGroups groups() {
        return ServedGroups.of(roles.sinks(), Arrays.asList(patchSensors), patchArea);
    }

    /** For one thread: the area that a state's served sensors add to a given one. */
    Amount newServedArea(double beside) {
        Reach reach = Reach.against(network);
        return new Amount() {
            @Override
            public double applyAsDouble(State state) {
                reach.search(state, roles.sinks());
                double lost = 0;
                for (int node = 0; node < network.nodeCount(); node++) {
                    if (!reach.reached(node)) {
                        for (int patch = firstPatch[node]; patch < firstPatch[node + 1]; patch++) {
                            lost += seer(patchSensors[patch], reach) >= 0 ? 0 : patchArea[patch];
                        }
                    }
                }
                return beside + (sensorArea - lost);
            }

            @Override
            public void addSupport(State state, Support support) {
                int[] seers = new int[patchSensors.length];
                for (int patch = 0; patch < seers.length; patch++) {
                    int seer = seer(patchSensors[patch], reach);
                    seers[patch] = seer < 0 ? patchSensors[patch][0] : seer;
                }
                reach.addPaths(seers, patch -> patchArea[patch], support);
            }
        };
    }

    /** The first of a patch's sensors that is served; -1 if none is. */
    private static int seer(int[] sensors, Reach reach) {
        for (int sensor : sensors) {
            if (reach.reached(sensor)) {
                return sensor;
            }
        }
        return -1;
    }
}
