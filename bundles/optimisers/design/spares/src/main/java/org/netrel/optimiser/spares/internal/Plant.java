package org.netrel.optimiser.spares.internal;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Groups that must all work, and the one monitor that switches their spares in.
 *
 * @param time the length of the mission, if the file gives one
 * @param stock the further spares to share out
 */
record Plant(List<Group> groups, Rate monitor, OptionalDouble time, int stock) {
    static final int MOST_GROUPS = 30;
    static final int MOST_UNITS = 1000;
    static final int MOST_SPARES = 60;

    /** The rate at which some working unit fails. */
    double workingRate(double at) {
        double sum = 0;
        for (Group group : groups) {
            sum += group.units() * group.working().at(at);
        }
        return sum;
    }
}
