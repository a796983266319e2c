package org.netrel.format.matpower.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables that make the network, with MATPOWER's names for their columns. Switches are those of PowerModels. */
enum CaseTable {
    BUS(
            "BUS_I BUS_TYPE PD",
            "BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q MU_VMAX MU_VMIN"),
    GEN(
            "GEN_BUS GEN_STATUS PMAX",
            "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10"
                    + " RAMP_30 RAMP_Q APF MU_PMAX MU_PMIN MU_QMAX MU_QMIN"),
    BRANCH(
            "F_BUS T_BUS BR_STATUS RATE_A",
            "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX PF QF PT QT MU_SF MU_ST"
                    + " MU_ANGMIN MU_ANGMAX"),
    DCLINE(
            "F_BUS T_BUS BR_STATUS PMIN PMAX",
            "F_BUS T_BUS BR_STATUS PF PT QF QT VF VT PMIN PMAX QMINF QMAXF QMINT QMAXT LOSS0 LOSS1"),
    SWITCH("F_BUS T_BUS STATE THERMAL_RATING STATUS", "F_BUS T_BUS PSW QSW STATE THERMAL_RATING STATUS"),
    BUS_NAME("", "");

    private final String decisive;
    private final String columns;

    CaseTable(String decisive, String columns) {
        this.decisive = decisive;
        this.columns = columns;
    }

    /** The table that a variable such as {@code mpc.branch} holds, or {@code branch} in version 1 of the format. */
    static Optional<CaseTable> heldBy(String variable) {
        String field = variable.substring(variable.indexOf('.') + 1);
        return Stream.of(values()).filter(table -> table.field().equals(field)).findFirst();
    }

    String field() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> columns() {
        return List.of(columns.split(" "));
    }

    /** The columns on which the answer depends, so that code must not change them in silence. */
    List<String> decisive() {
        return decisive.isEmpty() ? List.of() : List.of(decisive.split(" "));
    }
}
