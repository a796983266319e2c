package org.netrel.measure.area.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.netrel.kernel.graph.IntList;

/**
 * Adds up the area that each set of discs alone covers, while a walk along the curves enters and leaves discs. A set is
 * known by the exclusive or of its members' random 128-bit keys, so a step costs the same however many discs overlap.
 */
final class Patches {
    /** A patch below this share of its smallest disc's squared radius is the rounding of crossings that coincide. */
    private static final double NOISE = 1e-13;

    /** The ground that one set of discs alone covers. */
    static final class Patch {
        /** In order of number; none if a sink sees the patch. */
        final int[] sensors;

        double area;

        /** The integrals are taken about its smallest disc, so that they do not dwarf the area. */
        private final Disc origin;

        private Patch(int[] sensors, Disc origin) {
            this.sensors = sensors;
            this.origin = origin;
        }
    }

    private record Key(long high, long low) {}

    private final List<Disc> discs;
    private final long[] keys;
    private final Map<Key, Patch> patches = new LinkedHashMap<>();
    private final IntList inside = new IntList();

    /** For each disc, its place in the list of those that the walk is inside, plus 1; else 0. */
    private final int[] place;

    private long high;
    private long low;

    Patches(List<Disc> discs) {
        this.discs = discs;
        keys = new SplittableRandom(1).longs(2L * discs.size()).toArray();
        place = new int[discs.size()];
    }

    /** Enters or leaves a disc. */
    void toggle(int disc) {
        high ^= keys[2 * disc];
        low ^= keys[2 * disc + 1];
        if (place[disc] == 0) {
            inside.add(disc);
            place[disc] = inside.size();
        } else {
            int last = inside.get(inside.size() - 1);
            inside.set(place[disc] - 1, last);
            place[last] = place[disc];
            place[disc] = 0;
            inside.pop();
        }
    }

    void leaveAll() {
        while (!inside.isEmpty()) {
            toggle(inside.get(0));
        }
    }

    /** Adds a piece of outline to the current set's patch, by the area it sweeps about a point, and its displacement. */
    void add(double swept, double x, double y, double dx, double dy) {
        if (!inside.isEmpty()) {
            Patch patch = patches.computeIfAbsent(new Key(high, low), key -> newPatch());
            patch.area += swept + ((x - patch.origin.x()) * dy - (y - patch.origin.y()) * dx) / 2;
        }
    }

    private Patch newPatch() {
        IntList sensors = new IntList();
        Disc smallest = discs.get(inside.get(0));
        boolean sink = false;
        for (int k = 0; k < inside.size(); k++) {
            Disc disc = discs.get(inside.get(k));
            sink |= disc.isSink();
            smallest = disc.radius() < smallest.radius() ? disc : smallest;
            for (int sensor : disc.sensors()) {
                sensors.add(sensor);
            }
        }
        int[] sorted = sink ? new int[0] : sensors.toArray();
        Arrays.sort(sorted);
        return new Patch(sorted, smallest);
    }

    /** The area that the sinks see. */
    double sinkArea() {
        return real().filter(patch -> patch.sensors.length == 0)
                .mapToDouble(patch -> patch.area)
                .sum();
    }

    /** The patches that no sink sees. */
    List<Patch> ofSensors() {
        return real().filter(patch -> patch.sensors.length > 0).toList();
    }

    private Stream<Patch> real() {
        return patches.values().stream()
                .filter(patch -> patch.area > NOISE * patch.origin.radius() * patch.origin.radius());
    }
}
