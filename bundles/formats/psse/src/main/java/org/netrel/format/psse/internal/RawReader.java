package org.netrel.format.psse.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.PowerCase;
import org.netrel.kernel.text.PowerCase.Branch;
import org.netrel.kernel.text.PowerCase.State;
import org.netrel.kernel.text.ReaderWarnings;
import org.netrel.kernel.text.Syntax;

/** Reads the sections of a RAW file. Fields are named as in PSS/E's manual, and counted from 0. */
final class RawReader {
    static final int OLDEST = 30;
    static final int NEWEST = 35;

    private static final int USUAL = 33;
    private static final int ISOLATED = 4;
    private static final double DEFAULT_PT = 9999;
    private static final int VALUES_PER_LINE = 10;
    /** The STAT with which only the first, second or third winding is out of service. */
    private static final List<Integer> WINDING_OUT = List.of(4, 2, 3);

    private final RawRecords records;
    private final Draft draft;
    private final PowerCase grid;
    private final Set<String> unread = new LinkedHashSet<>();
    private final Map<String, Double> voltages = new HashMap<>();
    private int version;
    private boolean hasLengths;

    RawReader(RawRecords records, Draft draft, Arguments arguments) {
        this.records = records;
        this.draft = draft;
        grid = new PowerCase(draft, arguments);
    }

    boolean hasLengths() {
        return hasLengths;
    }

    void read() throws IOException {
        readHeading(records.heading());
        RawRecord first = records.peek();
        // Settings of the whole system, whose records start with a word.
        if (version >= 34 && first != null && !first.text(0).matches("[1-9]\\d*")) {
            records.skipSection();
        }
        for (Section section : Section.values()) {
            if (!records.hasQuit() && records.peek() == null) {
                endBefore(section);
                break;
            }
            if (section.isIn(version) && !isLeftOut(section)) {
                for (RawRecord record = records.next(); record != null; record = records.next()) {
                    read(section, record);
                }
            }
        }
        ReaderWarnings.unread(draft, "section", unread);
        grid.finish();
    }

    private void readHeading(RawRecord heading) {
        Matcher signed = Pattern.compile("PSS\\S{0,5}E[- ](\\d\\d)").matcher(heading.comment());
        boolean isSigned = signed.find();
        version = (int) heading.number(2, isSigned ? Integer.parseInt(signed.group(1)) : USUAL);
        if (version < OLDEST || version > NEWEST) {
            throw Syntax.error(
                    heading.line(),
                    "the case is of version " + version + ", and versions " + OLDEST + " to " + NEWEST + " are read",
                    "Save it as version " + USUAL
                            + (version < OLDEST ? ", or convert it with MATPOWER's psse2mpc." : "."));
        }
        if (heading.text(2).isEmpty() && !isSigned) {
            draft.warn("The first line names no version, so the case is read as one of version " + USUAL + ".");
        }
        if (heading.number(0, 0) != 0) {
            draft.warn("The file holds changes to another case (IC is 1), and is read as if it were a whole one.");
        }
    }

    private void endBefore(Section section) {
        if (section.isBasic()) {
            throw records.cutShort();
        }
        if (section.compareTo(Section.FACTS) <= 0) {
            draft.warn("The case stops before its last sections and has no line Q; check that it is whole.");
        }
    }

    /** Sections are known only by their order, so a comment that announces another shows that it would be misread. */
    private boolean isLeftOut(Section section) {
        Section announced = Section.titled(records.announced()).orElse(section);
        if (announced == section || !section.isBasic() || records.hasQuit()) {
            return false;
        }
        if (section == Section.SWITCHING_DEVICE && announced == Section.TRANSFORMER) {
            return true;
        }
        throw Syntax.error(
                records.line(),
                "the comment announces " + Names.quote(records.announced()) + ", which does not come next in version "
                        + version,
                "Correct the version, which is the third field of the first line.");
    }

    private void read(Section section, RawRecord record) throws IOException {
        switch (section) {
            case BUS -> readBus(record);
            case LOAD -> readLoad(record);
            case GENERATOR -> {
                // Version 35 puts NREG before STAT and PT.
                int stat = version >= 35 ? 15 : 14;
                if (record.number(stat, 1) > 0) {
                    grid.generator(record.bus(0), record.number(stat + 2, DEFAULT_PT));
                }
            }
            case BRANCH -> readBranch(record);
            case SWITCHING_DEVICE ->
                addCircuit(
                        record,
                        "switch",
                        record.number(4, 0),
                        record.number(16, 1) == 0 ? State.OPEN : State.CLOSED,
                        Map.of());
            case TRANSFORMER -> readTransformer(record);
            case TWO_TERMINAL_DC -> readDcLine(record, records.continuation(), records.continuation());
            case VSC_DC -> readVscLine(record, records.continuation(), records.continuation());
            case MULTI_TERMINAL_DC -> unread.add("multi-terminal DC");
            case FACTS -> {
                // With no second bus it is a shunt.
                if (record.number(2, 0) != 0) {
                    addNamed(
                            record,
                            "facts",
                            record.bus(1),
                            record.bus(2),
                            record.number(12, 0),
                            record.number(3, 1) != 0,
                            Map.of());
                }
            }
            case GNE -> skipDevice(record);
            case INDUCTION_MACHINE -> {
                double power = record.number(2, 1) > 0 ? record.number(13, 0) : 0;
                grid.load(record.bus(0), Math.max(0, power));
                grid.dependentGenerator(record.bus(0), -power);
            }
            case SUBSTATION -> readSubstation(record);
            default -> {}
        }
    }

    private void readBus(RawRecord bus) {
        grid.bus(
                bus.bus(0),
                bus.number(3, 1) != ISOLATED,
                Map.of(Field.LABEL.key(), bus.text(1), "kv", bus.text(2)),
                bus.line());
        voltages.put(bus.bus(0), bus.number(version > 30 ? 7 : 8, 1));
    }

    /** Its parts of constant power, current and admittance, at the voltage that the case gives its bus. */
    private void readLoad(RawRecord load) {
        if (load.number(2, 1) > 0) {
            double vm = voltages.getOrDefault(load.bus(0), 1.0);
            grid.load(load.bus(0), load.number(5, 0) + vm * (load.number(7, 0) + vm * load.number(9, 0)));
            if (version >= 34 && load.number(16, 0) > 0) {
                grid.dependentGenerator(load.bus(0), load.number(14, 0));
            }
        }
    }

    /** Version 34 puts a name before the ratings, and has twelve of them for three. */
    private void readBranch(RawRecord branch) {
        int stat = version >= 34 ? 23 : 13;
        double length = branch.number(version > 30 ? stat + 2 : stat + 1, 0);
        hasLengths |= length > 0;
        // These signs before the circuit's id mark a breaker and a switch.
        boolean isSwitch = branch.text(2).startsWith("@") || branch.text(2).startsWith("*");
        addCircuit(
                branch,
                isSwitch ? "switch" : "line",
                branch.number(version >= 34 ? 7 : 6, 0),
                branch.number(stat, 1) > 0 ? State.CLOSED : isSwitch ? State.OPEN : State.OUT_OF_SERVICE,
                length > 0 ? Map.of(Field.LENGTH.key(), PowerCase.text(length)) : Map.of());
    }

    private void addCircuit(
            RawRecord record, String group, double rating, State state, Map<String, String> attributes) {
        grid.branch(
                new Branch(id(record, 2, 2), group, record.bus(0), record.bus(1), rating, state, attributes),
                record.line());
    }

    /** The numbers of its buses and then its circuit, as in 101-102-1. */
    private static String id(RawRecord record, int buses, int circuit) {
        return IntStream.range(0, buses).mapToObj(record::bus).collect(Collectors.joining("-")) + "-"
                + (record.text(circuit).isEmpty() ? "1" : record.text(circuit));
    }

    /** A line of impedances follows, and then one for each winding. */
    private void readTransformer(RawRecord head) throws IOException {
        double stat = head.number(11, 1);
        records.continuation();
        if (head.number(2, 0) == 0) {
            double rating = records.continuation().number(3, 0);
            records.continuation();
            grid.branch(
                    new Branch(
                            id(head, 2, 3),
                            PowerCase.TRANSFORMER,
                            head.bus(0),
                            head.bus(1),
                            rating,
                            state(stat > 0),
                            Map.of()),
                    head.line());
            return;
        }
        String star = id(head, 3, 3);
        List<Branch> windings = new ArrayList<>();
        for (int i = 0; i < WINDING_OUT.size(); i++) {
            State state = state(stat > 0 && stat != WINDING_OUT.get(i));
            windings.add(new Branch(
                    star + "/" + (i + 1),
                    PowerCase.TRANSFORMER,
                    head.bus(i),
                    star,
                    records.continuation().number(3, 0),
                    state,
                    Map.of()));
        }
        grid.star(windings, head.line());
    }

    private static State state(boolean inService) {
        return inService ? State.CLOSED : State.OUT_OF_SERVICE;
    }

    /** It has no rating, so what it is set to carry serves: MW if MDC is 1, and amperes at VSCHD kV if it is 2. */
    private void readDcLine(RawRecord line, RawRecord rectifier, RawRecord inverter) {
        double mode = line.number(1, 0);
        double power = Math.abs(line.number(3, 0)) * (mode == 2 ? line.number(4, 0) / 1000 : 1);
        addNamed(line, "dc", rectifier.bus(0), inverter.bus(0), power, mode != 0, Map.of(Field.DIRECTED.key(), "true"));
    }

    private void readVscLine(RawRecord line, RawRecord one, RawRecord other) {
        double rating = DoubleStream.of(one.number(8, 0), other.number(8, 0))
                .filter(most -> most > 0)
                .min()
                .orElse(0);
        boolean inService = line.number(1, 1) != 0 && one.number(1, 1) != 0 && other.number(1, 1) != 0;
        addNamed(line, "vsc", one.bus(0), other.bus(0), rating, inService, Map.of());
    }

    private void addNamed(
            RawRecord record,
            String group,
            String from,
            String to,
            double rating,
            boolean inService,
            Map<String, String> attributes) {
        grid.branch(
                new Branch(group + "-" + record.text(0), group, from, to, rating, state(inService), attributes),
                record.line());
    }

    /** A user's own model. Its lines of values are counted, since one could look like the end of the section. */
    private void skipDevice(RawRecord device) throws IOException {
        unread.add("GNE device");
        // Writers differ in where they break the lines, so one may be left over.
        if (!device.text(2).matches("\\d") || !device.startsWithName()) {
            return;
        }
        int counts = 3 + Integer.parseInt(device.text(2));
        double lines = device.text(counts + 3).isEmpty() ? 1 : 0;
        for (int kind = 0; kind < 3; kind++) {
            lines += Math.ceil(device.number(counts + kind, 0) / VALUES_PER_LINE);
        }
        for (int line = 0; line < lines; line++) {
            records.continuation();
        }
    }

    /** Its lists of nodes, switches and terminals follow. The nodes show which buses stand there. */
    private void readSubstation(RawRecord station) throws IOException {
        boolean placed = station.number(2, 0) != 0 || station.number(3, 0) != 0;
        for (RawRecord node = records.next(); node != null; node = records.next()) {
            if (placed) {
                grid.place(node.bus(2), station.text(2), station.text(3));
            }
        }
        if (records.skipSection()) {
            draft.warn(
                    "The switches inside substations are not read, so each bus is one node, even where open ones split it.");
        }
        records.skipSection();
    }
}
