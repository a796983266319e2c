package org.netrel.format.epanet.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.network.Network;
import org.netrel.format.epanet.internal.InputFile.Row;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.ReaderWarnings;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.Wording;

/** Reads junctions, reservoirs and tanks as nodes, and pipes, pumps and valves as links, each with its kind as its group. */
final class EpanetReader {
    private static final int PIPE_LENGTH = 3;
    private static final int VALVE_TYPE = 4;
    private static final Set<String> US_UNITS = Set.of("CFS", "GPM", "MGD", "IMGD", "AFD");
    private static final Map<String, String> FLOW_UNITS = Map.ofEntries(
            Map.entry("CFS", "ft³/s"),
            Map.entry("GPM", "gal/min"),
            Map.entry("MGD", "Mgal/day"),
            Map.entry("IMGD", "imperial Mgal/day"),
            Map.entry("AFD", "acre-ft/day"),
            Map.entry("LPS", "L/s"),
            Map.entry("SI", "L/s"),
            Map.entry("LPM", "L/min"),
            Map.entry("MLD", "ML/day"),
            Map.entry("CMH", "m³/h"),
            Map.entry("CMD", "m³/day"),
            Map.entry("CMS", "m³/s"));

    private final InputFile file;
    private final Draft draft;

    EpanetReader(InputFile file, Draft draft) {
        this.file = file;
        this.draft = draft;
    }

    void read() {
        draft.declare(Draft.Trait.LISTS_NODES);
        if (!file.hasEnd()) {
            draft.warn("The file has no [END]; check that it is whole.");
        }
        ReaderWarnings.unread(draft, "section", file.unread());
        draft.declare(Draft.Trait.DECIMAL_POINT);
        draft.attribute(Network.NODE_NOUN, "junction");
        addNodes();
        Set<String> closed = ClosedLinks.of(file);
        addLinks(closed);
        if (!closed.isEmpty()) {
            draft.warnIfUnused(
                    Field.STATUS.key(),
                    "Links that start closed are kept, since they can be opened: " + closed.size() + ", such as "
                            + Names.quote(closed.iterator().next()) + ". Give --as-operated to leave them out.");
        }
    }

    private void addNodes() {
        Map<String, Row> places = new HashMap<>();
        for (Row place : file.rows(Section.COORDINATES)) {
            place.require(3, "an id, x and y");
            places.put(place.word(0), place);
        }
        Demands demands = new Demands(file, draft);
        for (Row node : file.nodes()) {
            boolean supplies = node.section() != Section.JUNCTIONS || demands.of(node.word(0)) < 0;
            Map<String, String> attributes =
                    new HashMap<>(Map.of("group", kind(node), "sink", Boolean.toString(supplies)));
            if (node.section() == Section.JUNCTIONS) {
                attributes.put(Field.DEMAND.key(), Dimension.NONE.text(demands.of(node.word(0))));
            } else {
                attributes.put(Field.SUPPLY.key(), Field.UNLIMITED);
            }
            Row place = places.get(node.word(0));
            if (place != null) {
                Syntax.putDrawnAt(attributes, place.word(1), place.word(2));
            }
            draft.node(node.word(0), attributes, node.line());
        }
    }

    private void addLinks(Set<String> closed) {
        List<Row> links = file.links();
        if (links.isEmpty()) {
            throw new InputException(
                    "the file has no [PIPES], [PUMPS] or [VALVES]",
                    "Check that it is an EPANET network, and that it is whole.");
        }
        if (links.stream().map(link -> link.word(0)).distinct().count() == links.size()) {
            // Two pipes laid in opposite directions are still two pipes.
            draft.declare(Draft.Trait.AS_WRITTEN);
        }
        Optional<String> length = lengthName();
        for (Row link : links) {
            link.require(3, "an id and two nodes");
            Map<String, String> attributes = new HashMap<>(Map.of("id", link.word(0), "group", kind(link)));
            if (link.section() == Section.PIPES) {
                length.ifPresent(name -> attributes.put(name, link.word(PIPE_LENGTH)));
            }
            attributes.put(Field.DIRECTED.key(), isOneWay(link) ? "true" : "");
            attributes.put(Field.STATUS.key(), closed.contains(link.word(0)) ? "closed" : "");
            draft.link(link.word(1), link.word(2), attributes, link.line());
        }
        List<String> oneWay = links.stream()
                .filter(EpanetReader::isOneWay)
                .map(link -> link.word(0))
                .toList();
        if (!oneWay.isEmpty()) {
            draft.warnIfUnused(
                    Field.DIRECTED.key(),
                    "Pumps, check valves and pressure valves pass water one way, but are taken as two-way links: "
                            + Wording.some(oneWay) + ". Give --one-way to honour their direction.");
        }
    }

    /** The section's name in the singular. */
    private static String kind(Row row) {
        String plural = row.section().name().toLowerCase(Locale.ROOT);
        return plural.substring(0, plural.length() - 1);
    }

    /** Whether water passes only from the first node to the second. A pipe's status may replace its loss coefficient. */
    private static boolean isOneWay(Row link) {
        return switch (link.section()) {
            case PIPES -> link.has(6, "CV") || link.has(7, "CV");
            case VALVES -> link.has(VALVE_TYPE, "PRV") || link.has(VALVE_TYPE, "PSV");
            default -> true;
        };
    }

    /** The attribute for lengths, with the unit that goes with the file's unit of flow, which it reports; none if that is unknown. */
    private Optional<String> lengthName() {
        Row units = file.rows(Section.OPTIONS).stream()
                .filter(option -> option.has(0, "UNIT") && option.words().size() > 1)
                .reduce((earlier, later) -> later)
                .orElse(null);
        for (Map.Entry<String, String> flow : FLOW_UNITS.entrySet()) {
            if (units == null ? flow.getKey().equals("GPM") : names(units, flow.getKey())) {
                draft.attribute(Network.DEMAND_UNIT, flow.getValue());
                return Optional.of(US_UNITS.contains(flow.getKey()) ? "length (ft)" : "length (m)");
            }
        }
        Row unknown = Objects.requireNonNull(units);
        draft.warn("The units " + Names.quote(unknown.word(1)) + " on line " + unknown.line()
                + " are not EPANET's, so the pipes' lengths are not read. Write LPS for metres or GPM for feet.");
        return Optional.empty();
    }

    private static boolean names(Row option, String keyword) {
        return option.has(1, keyword) || option.has(option.words().size() - 1, keyword);
    }
}
