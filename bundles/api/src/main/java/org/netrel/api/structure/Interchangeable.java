package org.netrel.api.structure;

import java.util.List;
import org.netrel.api.measure.Structure;

/** Groups of elements of which only the number that work matters, such as equal generating units at one bus. */
public final class Interchangeable implements Structure {
    private final List<int[]> groups;

    private Interchangeable(List<int[]> groups) {
        this.groups = groups;
    }

    /** For groups that share no element. */
    public static Interchangeable of(List<int[]> groups) {
        return new Interchangeable(copy(groups));
    }

    public List<int[]> groups() {
        return copy(groups);
    }

    private static List<int[]> copy(List<int[]> groups) {
        return groups.stream().map(int[]::clone).toList();
    }
}
