package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Source;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Table;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.host.NetworkFiles;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.Wording;

/** Collects what formats report, and makes the network by the rules that hold for all of them. */
final class NetworkDraft implements Draft {
    private final Arguments arguments;
    private final Limits limits;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Columns columns;
    private final Probabilities probabilities = new Probabilities();
    private final DraftNodes nodes = new DraftNodes(warnings::add);
    private final List<DraftLink> links = new ArrayList<>();
    private final DraftDemands demands = new DraftDemands();
    private final SideData side = new SideData();
    private final Map<String, String> networkAttributes = new HashMap<>();
    /** The attributes that held the last link's ends. */
    private List<String> ends = List.of();

    private Numbers numbers;
    private String name;
    private boolean amending;
    private boolean hasTable;
    private int firstTableNode = Integer.MAX_VALUE;
    private int loops;
    private int firstLoopLine;

    NetworkDraft(String name, Arguments arguments, Limits limits) {
        this.name = name;
        this.arguments = arguments;
        this.limits = limits;
        columns = new Columns(arguments);
        numbers = new Numbers(arguments, warnings::add);
    }

    @Override
    public void node(String id, Map<String, String> attributes, int line) {
        if (readsDemands()) {
            return;
        }
        try {
            Cells cells = new Cells(attributes, true, columns, numbers);
            if (amending) {
                nodes.amend(id, cells, cells.values(probabilities), line);
            } else {
                nodes.add(id, cells, cells.values(probabilities), line);
            }
            checkSize();
        } catch (InputException e) {
            throw e.atLine(line);
        }
    }

    @Override
    public void link(String from, String to, Map<String, String> attributes, int line) {
        add(from, to, attributes, line, false);
    }

    @Override
    public void link(Map<String, String> attributes, int line) {
        if (ends.isEmpty() || !attributes.keySet().containsAll(ends)) {
            List<String> names = List.copyOf(attributes.keySet());
            EndNames.Pair pair = columns.ends(names)
                    .orElseThrow(() -> new InputException(
                                    "a link has " + Wording.some(names)
                                            + ", but not 'from' and 'to', or 'source' and 'target'",
                                    "Add its ends, or name them with " + Options.MAP + " from=NAME,to=NAME.")
                            .atLine(line));
            ends = List.of(names.get(pair.from()), names.get(pair.to()));
            ends.forEach(end -> columns.of(end, false));
        }
        Map<String, String> rest = new LinkedHashMap<>(attributes);
        link(
                Objects.requireNonNull(rest.remove(ends.get(0))),
                Objects.requireNonNull(rest.remove(ends.get(1))),
                rest,
                line);
    }

    @Override
    public void arc(String from, String to, Map<String, String> attributes, int line) {
        add(from, to, attributes, line, true);
    }

    private void add(String from, String to, Map<String, String> attributes, int line, boolean oneWay) {
        try {
            if (readsDemands()) {
                demands.addRow(
                        from, to, new Cells(attributes, false, columns, numbers).attributes(false), numbers, line);
                checkSize();
                return;
            }
            if (amending) {
                throw new InputException(
                        "the file of " + Options.NODES + " holds links", "Give a table with a node in each row.");
            }
            DraftNodes.Slot start = nodes.slot(from, line);
            DraftNodes.Slot end = nodes.slot(to, line);
            Cells cells = new Cells(attributes, false, columns, numbers);
            Map<Field, Object> values = cells.values(probabilities);
            if (from.equals(to)) {
                start.linked = true;
                firstLoopLine = loops++ == 0 ? line : firstLoopLine;
            } else {
                Link.Builder content = Link.builder((String) values.getOrDefault(Field.ID, ""), start.id, end.id);
                DraftLink link = new DraftLink(
                        start,
                        end,
                        Elements.set(content, values)
                                .attributes(cells.attributes(false))
                                .build(),
                        line);
                link.oneWay = oneWay;
                links.add(link);
            }
            checkSize();
        } catch (InputException e) {
            throw e.atLine(line);
        }
    }

    @Override
    public void demand(String from, String to, String volume, int line) {
        try {
            demands.add(from, to, volume, numbers, line);
            checkSize();
        } catch (InputException e) {
            throw e.atLine(line);
        }
    }

    @Override
    public void hazard(Map<String, String> attributes, int line) {
        side.hazards.add(Entry.of(attributes, numbers, "", line));
        limits.checkElements(side.hazards.size());
    }

    @Override
    public void unit(Map<String, String> attributes, int line) {
        side.units.add(Entry.of(attributes, numbers, "", line));
        limits.checkElements(side.units.size());
    }

    @Override
    public void attribute(String key, String value) {
        networkAttributes.put(key, value);
    }

    private void checkSize() {
        limits.checkElements((long) nodes.count() + links.size() + loops + demands.count());
    }

    @Override
    public Table table(Table.Layout layout) {
        if (!amending) {
            firstTableNode = 0;
            hasTable = true;
        }
        return new TableReader(
                amending && !readsDemands() && layout == Table.Layout.ANY ? Table.Layout.NODES : layout, this);
    }

    @Override
    public void declare(Trait trait) {
        if (trait == Trait.DECIMAL_POINT) {
            numbers.pointIsDecimal();
        } else if (!amending) {
            traits.add(trait);
        }
    }

    @Override
    public void name(String newName) {
        name = amending || newName.isBlank() ? name : newName;
    }

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }

    Arguments arguments() {
        return arguments;
    }

    SideData side() {
        return side;
    }

    Limits limits() {
        return limits;
    }

    Columns columns() {
        return columns;
    }

    Numbers numbers() {
        return numbers;
    }

    boolean isEmpty() {
        return nodes.count() == 0;
    }

    boolean hasNode(String id) {
        return nodes.has(id);
    }

    /** The links so far, to be changed in place. */
    List<DraftLink> links() {
        return links;
    }

    Set<String> warnings() {
        return warnings;
    }

    /** Ends the network's own file; what follows is a separate node table. */
    void endMainFile() {
        if (traits.contains(Trait.ENDS_MAY_BE_PLACES)) {
            nodes.takeEndsAsPlaces(links);
        }
        if (traits.contains(Trait.LISTS_NODES)) {
            nodes.requireListed();
        }
        amending = true;
        firstTableNode = Math.min(firstTableNode, nodes.count());
        numbers = new Numbers(arguments, warnings::add);
    }

    /** What follows is a file of demands, which replace any that the network's own file has. */
    void beginDemands(String file) {
        demands.beginFile(file);
        networkAttributes.remove(Network.DEMAND_UNIT);
        numbers = new Numbers(arguments, warnings::add);
    }

    boolean readsDemands() {
        return demands.isInOwnFile();
    }

    NetworkFiles.Content finish() {
        if (nodes.count() == 0) {
            throw new InputException(
                    "the file holds no nodes or links",
                    "Check the file, or name its format with " + Options.FORMAT + ".");
        }
        if (loops > 0) {
            warn("Dropped " + Wording.count(loops, "self-loop") + (loops > 1 && firstLoopLine > 0 ? ", the first" : "")
                    + Wording.onLine(firstLoopLine) + ".");
        }
        // A table cannot say that it is directed, but the user can.
        if (traits.contains(Trait.DIRECTED) || (hasTable && arguments.get(Options.UNDIRECTED))) {
            links.forEach(link -> link.oneWay = true);
        }
        boolean asWritten = traits.contains(Trait.AS_WRITTEN);
        List<Node> found = Geography.settle(nodes.toList(), traits.contains(Trait.MAY_BE_DEGREES), arguments);
        List<DraftLink> settled = asWritten ? links : Directions.settle(links, nodes.count(), arguments, this::warn);
        boolean onlySites = hasTable && settled.isEmpty() && loops == 0 && !arguments.has(Options.RANGE);
        if (arguments.has(Options.RANGE)) {
            Geography.linkWithin(arguments.get(Options.RANGE), found, nodes, settled, limits, this::warn);
        } else if (onlySites && found.stream().anyMatch(node -> node.position().isEmpty())) {
            throw NetworkFiles.noLinks();
        } else if (!onlySites) {
            nodes.warnOfUnlinked(firstTableNode);
        }
        if (!traits.contains(Trait.LISTS_NODES)) {
            Lookalikes.warnOf(nodes.ids(), this::warn);
        }
        Network.Builder builder = Network.builder(name);
        found.forEach(builder::add);
        DraftLink.toLinks(settled, asWritten, this::warn).forEach(builder::add);
        networkAttributes.forEach(builder::attribute);
        columns.unitOf(readsDemands() ? Field.VOLUME : Field.DEMAND)
                .ifPresent(unit -> builder.attribute(Network.DEMAND_UNIT, unit));
        columns.rivals().forEach(this::warn);
        Network network = side.addTo(demands.addTo(builder.build(), this::warn), this);
        UnusedAttributes.warnOf(network, arguments, this::warn);
        int[] lines = IntStream.concat(
                        found.stream().mapToInt(node -> nodes.lineOf(node.id())),
                        settled.stream().mapToInt(link -> link.line))
                .toArray();
        return new NetworkFiles.Content(
                network,
                onlySites,
                side.locating(locator(
                        network,
                        lines,
                        arguments.find(Options.NODES).map(Source::name).orElse(""))));
    }

    /** Static, so that the draft is not kept alive. A negative line is one of the separate table of nodes. */
    private static BiFunction<NetrelException, Element, NetrelException> locator(
            Network network, int[] lines, String nodeFile) {
        return (fault, element) -> {
            int line = IntStream.range(0, lines.length)
                    .filter(i -> network.element(i).getClass() == element.getClass()
                            && network.element(i).id().equals(element.id()))
                    .map(i -> lines[i])
                    .findFirst()
                    .orElse(0);
            return line < 0 ? fault.inFile(nodeFile).atLine(-line) : fault.atLine(line);
        };
    }
}
