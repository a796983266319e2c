package org.netrel.format.psse.internal;

import java.util.Optional;
import java.util.stream.Stream;

/** The sections of a RAW file in their order, each with the versions that have it there. */
enum Section {
    BUS(0, "BUS"),
    LOAD(0, "LOAD"),
    FIXED_SHUNT(31, "FIXED"),
    GENERATOR(0, "GENERATOR"),
    BRANCH(0, "BRANCH"),
    SWITCHING_DEVICE(34, "SYSTEM SWITCHING"),
    TRANSFORMER(0, "TRANSFORMER"),
    AREA(0),
    TWO_TERMINAL_DC(0),
    VSC_DC(0),
    EARLY_SWITCHED_SHUNT(0),
    IMPEDANCE_CORRECTION(0),
    MULTI_TERMINAL_DC(0),
    MULTI_SECTION_LINE(0),
    ZONE(0),
    INTER_AREA_TRANSFER(0),
    OWNER(0),
    FACTS(0),
    SWITCHED_SHUNT(31),
    GNE(31),
    INDUCTION_MACHINE(33),
    SUBSTATION(34);

    private final int since;
    private final String title;

    Section(int since) {
        this(since, "");
    }

    Section(int since, String title) {
        this.since = since;
        this.title = title;
    }

    boolean isIn(int version) {
        return this == EARLY_SWITCHED_SHUNT ? version < SWITCHED_SHUNT.since : version >= since;
    }

    /** Whether no network can do without it. Programs other than PSS/E often stop after these. */
    boolean isBasic() {
        return !title.isEmpty();
    }

    /** The basic section that a comment names. */
    static Optional<Section> titled(String words) {
        return Stream.of(values())
                .filter(section -> section.isBasic() && words.startsWith(section.title))
                .findFirst();
    }
}
