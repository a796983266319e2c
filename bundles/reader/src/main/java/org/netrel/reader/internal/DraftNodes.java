package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.SpreadsheetText;
import org.netrel.kernel.text.Wording;

/** The nodes found so far: those that the file lists, and those that only links name. */
final class DraftNodes {
    /** A node's place in the draft. */
    static final class Slot {
        final String id;
        int index;
        /** Where it is described, else first named; negative in a separate table of nodes. */
        private int line;

        private @Nullable Node node;
        private boolean amended;
        boolean linked;

        private Slot(String id, int index, int line) {
            this.id = id;
            this.index = index;
            this.line = line;
        }

        /** Whether it stands for the end of a line that names none, until the lines are joined. */
        boolean isLoose() {
            return index < 0;
        }
    }

    final Slot looseStart = new Slot("(its start)", -1, 0);
    final Slot looseEnd = new Slot("(its end)", -1, 0);

    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final List<Slot> listed = new ArrayList<>();
    private final Consumer<String> warnings;
    private @Nullable Map<String, List<Slot>> byLabel;
    private boolean warnedOfLabel;

    DraftNodes(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    int count() {
        return slots.size();
    }

    Slot slot(String id, int line) {
        Slot slot = slots.get(id);
        if (slot == null) {
            if (id.isEmpty()) {
                throw new InputException("a node's id is empty", "Fill it in.");
            }
            if (SpreadsheetText.isError(id)) {
                throw new InputException(
                        "a node is named " + Names.quote(id)
                                + ", which is a formula that failed or was never calculated",
                        "Mend or recalculate it in the spreadsheet, or remove the row.");
            }
            slot = new Slot(id, slots.size(), line);
            slots.put(id, slot);
        }
        return slot;
    }

    void add(String id, Cells cells, Map<Field, Object> values, int line) {
        Slot slot = slot(id, line);
        if (slot.node != null) {
            throw repeated(id);
        }
        slot.node = describe(Node.of(id), cells, values);
        slot.line = line;
        listed.add(slot);
    }

    /** Adds a node that no file lists. */
    Slot add(Node node) {
        Slot slot = slot(node.id(), 0);
        slot.node = node;
        listed.add(slot);
        return slot;
    }

    /** Gives a node a position, unless it has one. */
    void place(Slot slot, Position position) {
        if (slot.node == null) {
            add(Node.builder(slot.id).position(position).build());
        } else if (slot.node.position().isEmpty()) {
            slot.node = slot.node.toBuilder().position(position).build();
        }
    }

    Optional<Position> positionOf(String id) {
        return Optional.ofNullable(slots.get(id)).map(slot -> slot.node).flatMap(Node::position);
    }

    /** The ids and labels so far, in a set of the caller's own. */
    Set<String> names() {
        Set<String> names = new HashSet<>(slots.keySet());
        listed.forEach(slot -> Objects.requireNonNull(slot.node).label().ifPresent(names::add));
        return names;
    }

    /** The id of a node that a further file of links names, by id or else by a unique label. */
    String idOf(String name) {
        List<Slot> labelled = slots.containsKey(name) ? List.of() : labels().getOrDefault(name, List.of());
        if (labelled.size() > 1) {
            throw new InputException(
                    "several nodes have the label " + Names.quote(name),
                    "Use their ids: "
                            + Wording.some(
                                    labelled.stream().map(slot -> slot.id).toList()) + ".");
        }
        return labelled.isEmpty() ? name : labelled.get(0).id;
    }

    /** Takes a node that a further file of links describes, perhaps again. */
    void join(String name, Cells cells, Map<Field, Object> values) {
        Slot slot = slot(idOf(name), 0);
        if (slot.node == null) {
            listed.add(slot);
        }
        slot.node = describe(slot.node == null ? Node.of(slot.id) : slot.node, cells, values);
    }

    /** Takes a row of a separate node table, which names its node by id or else by a unique label. */
    void amend(String name, Cells cells, Map<Field, Object> values, int line) {
        // The labels are indexed at the first row, so that those which the table itself gives do not count.
        Map<String, List<Slot>> labels = labels();

        if (!warnedOfLabel
                && slots.containsKey(name)
                && labels.containsKey(name)
                && !labels.get(name).contains(slots.get(name))) {
            warnedOfLabel = true;
            warnings.accept("In the node table, " + Names.quote(name) + Wording.onLine(line)
                    + " is one node's id and another's label. Such names are taken as ids.");
        }
        Slot slot = slot(idOf(name), line);
        if (slot.amended) {
            throw repeated(name);
        }
        slot.amended = true;
        join(slot.id, cells, values);
        slot.line = -line;
    }

    private static InputException repeated(String id) {
        return new InputException("two nodes have the id " + Names.quote(id), "Give each node its own id.");
    }

    private Map<String, List<Slot>> labels() {
        if (byLabel == null) {
            Map<String, List<Slot>> index = new HashMap<>();
            for (Slot slot : listed) {
                Objects.requireNonNull(slot.node)
                        .label()
                        .ifPresent(label -> index.computeIfAbsent(label, key -> new ArrayList<>())
                                .add(slot));
            }
            byLabel = index;
        }
        return byLabel;
    }

    private Node describe(Node base, Cells cells, Map<Field, Object> values) {
        if (values.get(Field.NAME) instanceof String name && values.putIfAbsent(Field.LABEL, name) != null) {
            cells.keep(Field.NAME.key(), name);
        }
        // A table of nodes overrules the main file, however each gives the probability.
        boolean restates = values.containsKey(Field.P) || cells.hasRate();
        Node.Builder builder = Elements.set(restates ? base.toBuilder().probability(null) : base.toBuilder(), values);
        Optional<Position> position = builder.build().position();
        if (position.isEmpty()
                && Stream.of(Field.X, Field.Y, Field.LAT, Field.LON).anyMatch(values::containsKey)) {
            warnings.accept("Some nodes have only one of their two coordinates, and so no position.");
        }
        Map<String, String> attributes =
                cells.attributes(position.filter(Position::isGeographic).isPresent());
        return builder.attributes(Elements.joined(
                        restates ? Elements.attributesWithoutRates(base) : base.attributes(), attributes))
                .build();
    }

    int lineOf(String id) {
        return Objects.requireNonNull(slots.get(id)).line;
    }

    boolean has(String id) {
        return slots.containsKey(id);
    }

    /** Makes the links' ends the places of nodes in their list, if they all could be that and some are no ids. */
    void takeEndsAsPlaces(List<DraftLink> links) {
        if (slots.size() == listed.size()
                || !slots.values().stream().allMatch(slot -> !slot.linked || placeOf(slot) >= 0)) {
            return;
        }
        slots.clear();
        for (Slot slot : listed) {
            slot.index = slots.size();
            slot.linked = false;
            slots.put(slot.id, slot);
        }
        for (DraftLink link : links) {
            link.from = listed.get(placeOf(link.from));
            link.to = listed.get(placeOf(link.to));
            link.from.linked = true;
            link.to.linked = true;
        }
        warnings.accept(
                "The links' ends are not the nodes' ids, so they are read as places in the list of nodes, from 0.");
    }

    private int placeOf(Slot end) {
        return end.id.matches("\\d{1,9}") && Integer.parseInt(end.id) < listed.size() ? Integer.parseInt(end.id) : -1;
    }

    /** Refuses a link's end that the file does not list. */
    void requireListed() {
        for (Slot slot : slots.values()) {
            if (slot.node == null) {
                throw new InputException(
                                "a link ends at " + Names.quote(slot.id) + ", which is not a node",
                                Names.suggest(
                                                slot.id,
                                                listed.stream()
                                                        .map(known -> known.id)
                                                        .toList()) + "Declare the node or correct the link.")
                        .atLine(slot.line);
            }
        }
    }

    /** Warns of nodes from this number on that no link reaches: in a separate table they are likely to be misspelt. */
    void warnOfUnlinked(int first) {
        List<String> unlinked = listed.stream()
                .filter(slot -> slot.index >= first && !slot.linked)
                .map(slot -> slot.id)
                .toList();
        if (!unlinked.isEmpty()) {
            warnings.accept("The node table adds " + Wording.count(unlinked.size(), "node") + " that no link reaches: "
                    + Wording.some(unlinked) + ".");
        }
    }

    /** The ids from this number on that no file describes. */
    List<String> undescribed(int first) {
        return slots.values().stream()
                .filter(slot -> slot.index >= first && slot.node == null)
                .map(slot -> slot.id)
                .toList();
    }

    Set<String> ids() {
        return slots.keySet();
    }

    /** The listed nodes in their order, then the others as links named them. */
    List<Node> toList() {
        List<Node> nodes = new ArrayList<>(slots.size());
        for (Slot slot : listed) {
            nodes.add(Objects.requireNonNull(slot.node));
        }
        for (Slot slot : slots.values()) {
            if (slot.node == null) {
                nodes.add(Node.of(slot.id));
            }
        }
        return nodes;
    }
}
