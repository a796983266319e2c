package org.netrel.reader.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.LinkNames;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Memberships;
import org.netrel.kernel.text.Wording;

/** Makes hazards of the rows of their table. A hazard may take several rows, one for each member for example. */
final class HazardRows {
    private static final List<String> IDS = List.of("id", "hazard", "hazardid", "srlg", "scenario", "duct", "name");
    private static final List<String> LINKS = List.of("links", "link", "edges", "edge", "linkid", "linkids");
    private static final List<String> NODES = List.of("nodes", "node", "nodeid", "nodeids");
    private static final List<String> MEMBERS = List.of("members", "member", "elements", "element");
    private static final List<String> EXCLUSIVE = List.of(Hazard.EXCLUSIVE);
    private static final List<Field> BY_LENGTH = List.of(Field.LENGTH, Field.FAILURES_PER_KM);

    private final Network network;
    private final NetworkDraft draft;
    private final LinkNames linkNames;
    private final Probabilities probabilities = new Probabilities();
    private final Map<String, Node> causes = new LinkedHashMap<>();
    private final Memberships memberships = new Memberships();
    private final boolean onEarth;

    private HazardRows(Network network, NetworkDraft draft) {
        this.network = network;
        this.draft = draft;
        linkNames = new LinkNames(network);
        onEarth = network.nodes().stream()
                .flatMap(node -> node.position().stream())
                .anyMatch(Position::isGeographic);
        network.hazards().forEach(hazard -> causes.put(hazard.id(), hazard.cause()));
    }

    static boolean isHeader(List<String> names) {
        return names.size() > 1 && !Collections.disjoint(names, IDS);
    }

    /** Also notes the row that each new hazard came from. */
    static Network addTo(
            Network network, List<Entry> entries, NetworkDraft draft, IdentityHashMap<Element, Entry> origins) {
        HazardRows rows = new HazardRows(network, draft);
        entries.forEach(entry -> entry.checking(() -> origins.putIfAbsent(rows.add(entry), entry)));
        List<Node> causes = List.copyOf(rows.causes.values());
        UnusedAttributes.check("hazard", causes, draft.arguments()).values().forEach(draft::warn);
        Network marked = rows.memberships
                .markOn(network)
                .withHazards(causes.stream().map(Hazard::new).toList());
        warnOfIdle(marked, draft);
        return marked;
    }

    /** A disc may well hit nothing, and so may one scenario of a set in which others do. */
    private static void warnOfIdle(Network network, NetworkDraft draft) {
        Set<String> named = IntStream.range(0, network.elementCount())
                .boxed()
                .flatMap(element -> Hazard.namedBy(network.element(element)).stream())
                .collect(Collectors.toSet());
        Predicate<Hazard> hits = hazard -> named.contains(hazard.id())
                || (hazard.cause().position().isPresent() && Field.RADIUS.of(hazard.cause()) != null);
        Function<Hazard, String> setOf = hazard -> hazard.cause().attributes().getOrDefault(Hazard.EXCLUSIVE, "");
        Set<String> liveSets = network.hazards().stream()
                .filter(hits)
                .map(setOf)
                .filter(set -> !set.isEmpty())
                .collect(Collectors.toSet());
        List<String> idle = network.hazards().stream()
                .filter(hazard -> !hits.test(hazard) && !liveSets.contains(setOf.apply(hazard)))
                .map(Hazard::id)
                .toList();
        if (!idle.isEmpty()) {
            draft.warn(
                    "Some hazards have no member and so do no harm: " + Wording.some(idle)
                            + ". List their members in a column 'links' or 'nodes', or name them in the elements' column 'hazards'.");
        }
    }

    /** A name in a column of mixed members may be that of a link or of a node, but not of both. */
    private void addMember(String name, String hazard) {
        OptionalInt node = network.indexOf(name);
        int[] links;
        try {
            links = linkNames.resolve(name);
        } catch (InputException noLink) {
            memberships.add(node.orElseThrow(() -> noLink), hazard);
            return;
        }
        if (node.isPresent()) {
            throw new InputException(
                    "the member " + Names.quote(name) + " is both a link and a node",
                    "List the members in two columns, 'links' and 'nodes'.");
        }
        Arrays.stream(links).forEach(link -> memberships.add(network.linkElement(link), hazard));
    }

    private Node add(Entry entry) {
        String links = entry.take(LINKS);
        String nodes = entry.take(NODES);
        String members = entry.take(MEMBERS);
        String exclusive = entry.take(EXCLUSIVE);
        Node cause = cause(entry, exclusive);
        Node earlier = causes.get(cause.id());
        if (earlier != null && !earlier.equals(cause) && !cause.equals(Node.of(cause.id()))) {
            throw new InputException(
                    "the hazard " + Names.quote(cause.id()) + " is listed again, with other values",
                    "Give each hazard its own id, or the same values in all of its rows.");
        }
        for (String name : Hazard.names(links)) {
            Arrays.stream(linkNames.resolve(name))
                    .forEach(link -> memberships.add(network.linkElement(link), cause.id()));
        }
        Arrays.stream(network.resolve(Hazard.names(nodes))).forEach(node -> memberships.add(node, cause.id()));
        Hazard.names(members).forEach(name -> addMember(name, cause.id()));
        return causes.computeIfAbsent(cause.id(), id -> new Hazard(cause).cause());
    }

    private Node cause(Entry entry, String exclusive) {
        Columns columns = draft.columns();
        boolean hasId = entry.cells().keySet().stream().anyMatch(name -> columns.peek(name, true) == Field.ID);
        String named = hasId ? "" : entry.take(IDS);
        Map<String, String> lengths = new HashMap<>(entry.cells());
        // A duct has a length and a rate by length, as a link does.
        lengths.keySet()
                .removeIf(name ->
                        columns.peek(name, false) != Field.UNIT && !BY_LENGTH.contains(columns.peek(name, false)));
        entry.cells().keySet().removeAll(lengths.keySet());
        Cells cells = new Cells(entry.cells(), true, columns, entry.numbers());
        Map<Field, Object> values = cells.values(probabilities);
        String id = (String) values.getOrDefault(Field.ID, named);
        if (id.isEmpty()) {
            throw new InputException("a hazard has no id", "Give each hazard one.");
        }
        cells.keep(Cells.isMissing(exclusive) ? "" : Hazard.EXCLUSIVE, exclusive);
        new Cells(lengths, false, columns, entry.numbers()).attributes(false).forEach(cells::keep);
        Node cause = Elements.set(Node.builder(id), values)
                .attributes(cells.attributes(onEarth))
                .build();
        // x and y mean what they do for the nodes.
        return cause.position()
                .filter(at -> onEarth && !at.isGeographic())
                .map(at -> cause.toBuilder()
                        .position(Position.geographic(at.y(), at.x()))
                        .build())
                .orElse(cause);
    }
}
