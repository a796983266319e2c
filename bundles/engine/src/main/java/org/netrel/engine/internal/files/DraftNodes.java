package org.netrel.engine.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Probability;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;

/** The nodes found so far: those that the file lists, and those that only links name. */
final class DraftNodes {
    /** A node's place in the draft. */
    static final class Slot {
        final String id;
        final int index;
        final int firstLine;
        private @Nullable Node node;
        private boolean amended;
        boolean linked;

        private Slot(String id, int index, int firstLine) {
            this.id = id;
            this.index = index;
            this.firstLine = firstLine;
        }
    }

    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final List<Slot> listed = new ArrayList<>();
    private final Consumer<String> warnings;
    private @Nullable Map<String, List<Slot>> byLabel;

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
            slot = new Slot(id, slots.size(), line);
            slots.put(id, slot);
        }
        return slot;
    }

    void add(String id, Fields fields, @Nullable Probability probability, int line) {
        Slot slot = slot(id, line);
        if (slot.node != null) {
            throw repeated(id);
        }
        slot.node = describe(Node.of(id), fields, probability);
        listed.add(slot);
    }

    /** Takes a row of a separate node table, which names its node by id or else by a unique label. */
    void amend(String name, Fields fields, @Nullable Probability probability, int line) {
        // The labels are indexed at the first row, so that those which the table itself gives do not count.
        Map<String, List<Slot>> labels = labels();
        List<Slot> labelled = slots.containsKey(name) ? List.of() : labels.getOrDefault(name, List.of());
        if (labelled.size() > 1) {
            throw new InputException(
                    "several nodes have the label " + Names.quote(name),
                    "Use their ids: "
                            + Wording.some(
                                    labelled.stream().map(slot -> slot.id).toList()) + ".");
        }
        Slot slot = labelled.isEmpty() ? slot(name, line) : labelled.get(0);
        if (slot.amended) {
            throw repeated(name);
        }
        slot.amended = true;
        if (slot.node == null) {
            listed.add(slot);
        }
        slot.node = describe(slot.node == null ? Node.of(slot.id) : slot.node, fields, probability);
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

    private Node describe(Node base, Fields fields, @Nullable Probability probability) {
        Node.Builder node = base.toBuilder()
                .sensor(fields.flag(Role.SENSOR, base.isSensor()))
                .relay(fields.flag(Role.RELAY, base.isRelay()))
                .sink(fields.flag(Role.SINK, base.isSink()));
        if (fields.has(Role.LABEL)) {
            node.label(fields.text(Role.LABEL));
            fields.keep("name", Objects.requireNonNullElse(fields.text(Role.NAME), ""));
        } else if (fields.has(Role.NAME)) {
            node.label(fields.text(Role.NAME));
        }
        if (probability != null) {
            node.probability(probability);
        }
        if (fields.has(Role.GROUP)) {
            node.group(fields.text(Role.GROUP));
        }
        position(fields).ifPresent(node::position);
        fields.keepQuantity(Role.RADIUS, "radius");
        Map<String, String> attributes = new HashMap<>(base.attributes());
        attributes.putAll(fields.others());
        return node.attributes(attributes).build();
    }

    private Optional<Position> position(Fields fields) {
        if (fields.has(Role.LAT) && fields.has(Role.LON)) {
            return Optional.of(Position.geographic(fields.number(Role.LAT), fields.number(Role.LON)));
        }
        if (fields.has(Role.X) && fields.has(Role.Y)) {
            return Optional.of(Position.of(
                    fields.number(Role.X), fields.number(Role.Y), fields.has(Role.Z) ? fields.number(Role.Z) : 0));
        }
        if (fields.has(Role.X) || fields.has(Role.Y) || fields.has(Role.LAT) || fields.has(Role.LON)) {
            warnings.accept("Some nodes have only one of their two coordinates, and so no position.");
        }
        return Optional.empty();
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
                        .atLine(slot.firstLine);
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

    /** Warns of typed ids that differ only in letter case or in a spreadsheet's ".0". */
    void warnOfLookalikes() {
        Map<String, String> folded = new HashMap<>();
        for (String id : slots.keySet()) {
            String key = (id.endsWith(".0") ? id.substring(0, id.length() - 2) : id).toLowerCase(Locale.ROOT);
            String twin = key.equals(id) ? null : slots.containsKey(key) ? key : folded.putIfAbsent(key, id);
            if (twin != null) {
                warnings.accept(Names.quote(twin) + " and " + Names.quote(id)
                        + " are different nodes. If they are one, write them alike.");
                return;
            }
        }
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
