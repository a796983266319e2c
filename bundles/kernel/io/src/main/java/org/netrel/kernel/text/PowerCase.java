package org.netrel.kernel.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Modelling;

/**
 * Reports a power-system model by the rules that its formats share. Buses come first; what is out of service is left out,
 * and what is only switched open is marked. Powers are in MW, and ratings in MVA.
 */
public final class PowerCase {
    /** How a branch stands. */
    public enum State {
        CLOSED,
        OPEN,
        OUT_OF_SERVICE
    }

    /**
     * A line, a transformer or one of its windings, or a switch.
     *
     * @param rating no limit unless it is above 0
     */
    public record Branch(
            String id,
            String group,
            String from,
            String to,
            double rating,
            State state,
            Map<String, String> attributes) {}

    public static final String TRANSFORMER = "transformer";

    private static final MathContext DIGITS = new MathContext(12);

    private static final class Bus {
        final Map<String, String> attributes;
        final int line;
        double demand;
        double supply;
        double dependentSupply;

        Bus(Map<String, String> attributes, int line) {
            this.attributes = new HashMap<>(attributes);
            this.line = line;
        }
    }

    private final Draft draft;
    private final Arguments arguments;
    private final Map<String, Bus> buses = new LinkedHashMap<>();
    private final Set<String> deadBuses = new LinkedHashSet<>();
    private final Set<String> strays = new LinkedHashSet<>();
    private final Map<String, Integer> linkIds = new HashMap<>();
    private final Map<String, Integer> starIds = new HashMap<>();
    private final List<String> open = new ArrayList<>();
    private int deadBranches;
    private boolean hasTransformer;
    private boolean onEarth;

    public PowerCase(Draft draft, Arguments arguments) {
        this.draft = draft;
        this.arguments = arguments;
        draft.declare(Draft.Trait.LISTS_NODES);
        // Two circuits listed from opposite ends are still two circuits.
        draft.declare(Draft.Trait.AS_WRITTEN);
        draft.declare(Draft.Trait.DECIMAL_POINT);
        draft.attribute(Network.DEMAND_UNIT, "MW");
        draft.attribute(Network.NODE_NOUN, "bus");
    }

    public void bus(String id, boolean inService, Map<String, String> attributes, int line) {
        if (buses.containsKey(id) || deadBuses.contains(id)) {
            throw Syntax.error(
                    line, "the bus " + Names.quote(id) + " is listed twice", "Give each bus its own number.");
        }
        if (inService) {
            buses.put(id, new Bus(attributes, line));
        } else {
            deadBuses.add(id);
        }
        Syntax.checkCount((long) buses.size() + deadBuses.size(), "buses", line);
    }

    /** Says that the buses' x and y are longitude and latitude. */
    public void placedOnEarth() {
        onEarth = true;
        draft.declare(Draft.Trait.MAY_BE_DEGREES);
    }

    public void place(String bus, String latitude, String longitude) {
        onEarth = true;
        Optional.ofNullable(buses.get(bus))
                .ifPresent(known ->
                        known.attributes.putAll(Map.of(Field.LAT.key(), latitude, Field.LON.key(), longitude)));
    }

    public void load(String bus, double power) {
        find(bus).ifPresent(known -> known.demand += power);
    }

    /** A source that can keep an island alive. Condensers add nothing. */
    public void generator(String bus, double most) {
        find(bus).ifPresent(known -> known.supply += Math.max(0, most));
    }

    /** Generation that needs a live grid, such as rooftop panels: it counts only beside a generator. */
    public void dependentGenerator(String bus, double power) {
        find(bus).ifPresent(known -> known.dependentSupply += Math.max(0, power));
    }

    private Optional<Bus> find(String bus) {
        if (!buses.containsKey(bus) && !deadBuses.contains(bus)) {
            strays.add(bus);
        }
        return Optional.ofNullable(buses.get(bus));
    }

    private boolean isDead(Branch branch) {
        return branch.state == State.OUT_OF_SERVICE || deadBuses.contains(branch.from) || deadBuses.contains(branch.to);
    }

    public void branch(Branch branch, int line) {
        String id = unique(branch.id, linkIds);
        if (isDead(branch)) {
            deadBranches++;
            return;
        }
        hasTransformer |= branch.group.equals(TRANSFORMER);
        Map<String, String> attributes = new HashMap<>(branch.attributes);
        attributes.put(Field.ID.key(), id);
        attributes.put(Field.GROUP.key(), branch.group);
        if (branch.rating > 0) {
            attributes.put(Field.CAPACITY.key(), text(branch.rating));
        }
        if (branch.state == State.OPEN) {
            attributes.put(Field.STATUS.key(), Field.OUT_OF_SERVICE);
            open.add(id);
        }
        draft.link(branch.from, branch.to, attributes, line);
    }

    /** A transformer of three windings, each of which runs from its bus to the same star point. That becomes a node. */
    public void star(List<Branch> windings, int line) {
        List<Branch> live =
                windings.stream().filter(winding -> !isDead(winding)).toList();
        // One winding alone carries nothing.
        if (live.size() < 2) {
            deadBranches++;
            return;
        }
        String star = unique(live.get(0).to, starIds);
        bus(star, true, Map.of(Field.GROUP.key(), "star point", Field.SENSOR.key(), "false"), line);
        for (Branch each : windings) {
            branch(new Branch(each.id, each.group, each.from, star, each.rating, each.state, each.attributes), line);
        }
    }

    /** Real cases repeat a circuit's id. */
    private static String unique(String id, Map<String, Integer> uses) {
        int use = uses.merge(id, 1, Integer::sum);
        return use == 1 ? id : unique(id + "_" + use, uses);
    }

    /** A number without the noise of its sums and products. */
    public static String text(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
                : Field.UNLIMITED;
    }

    /** Reports the buses, and warns of what was left out. */
    public void finish() {
        List<String> feeding = new ArrayList<>();
        List<String> dependent = new ArrayList<>();
        buses.forEach((id, bus) -> {
            bus.attributes.put(Field.SINK.key(), Boolean.toString(bus.supply > 0));
            bus.attributes.put(Field.DEMAND.key(), text(bus.demand));
            if (bus.supply > 0) {
                bus.attributes.put(Field.SUPPLY.key(), text(bus.supply + bus.dependentSupply));
            } else if (bus.demand < 0 || bus.dependentSupply > 0) {
                (bus.demand < 0 ? feeding : dependent).add(id);
            }
            draft.node(id, bus.attributes, bus.line);
        });
        if (buses.values().stream().noneMatch(bus -> bus.supply > 0)) {
            draft.warn(
                    "No generator or external grid in service gives any power, so no bus is a sink. Give --sinks to name some.");
        }
        warnOf(strays, "Loads and generators at buses that the case does not list are left out: ", "");
        warnOf(
                feeding,
                "Buses with a negative load and no generator are sources for the measure supply, but not sinks: ",
                " Give --sinks to choose others.");
        warnOf(
                dependent,
                "Static and distributed generators need a live grid, so they are no sources and lessen no load at ",
                " Give a bus a supply with --nodes if it can run as an island.");
        if (deadBranches + deadBuses.size() > 0) {
            draft.warn("Left out as out of service: " + deadBranches + (deadBranches == 1 ? " branch" : " branches")
                    + (deadBuses.isEmpty() ? "" : ", and the buses " + Wording.some(deadBuses)) + ".");
        }
        if (hasTransformer && onEarth && arguments.has(Modelling.FAILURES_PER_KM)) {
            draft.warn("A transformer with no rate of its own is as long as its buses are apart, so with "
                    + Modelling.FAILURES_PER_KM
                    + " it hardly ever fails. To count its failures, list it in --hazards FILE.");
        }
        if (!open.isEmpty()) {
            draft.warnIfUnused(
                    Field.STATUS.key(),
                    "Links with an open switch are kept, since it can be closed: " + Wording.some(open)
                            + ". Give --as-operated to leave them out.");
        }
        draft.warnIfUnused(Field.DIRECTED.key(), "DC lines are taken as two-way links, unless you give --one-way.");
    }

    private void warnOf(Collection<String> names, String before, String after) {
        if (!names.isEmpty()) {
            draft.warn(before + Wording.some(names) + "." + after);
        }
    }
}
