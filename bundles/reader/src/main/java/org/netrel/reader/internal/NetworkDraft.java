package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Source;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Table;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.host.NetworkFiles;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.Wording;

/** Collects what formats report, and makes the network by the rules that hold for all of them. */
final class NetworkDraft implements Draft {
    private final Arguments arguments;
    private final Limits limits;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final LinkFile main = new LinkFile("", "", warnings::add);
    private final List<LinkFile> files = new ArrayList<>(List.of(main));
    private final Map<String, String> warningsIfUnused = new TreeMap<>();
    private final Columns columns;
    private final Probabilities probabilities = new Probabilities();
    private final DraftNodes nodes = new DraftNodes(warnings::add);

    private final DraftDemands demands = new DraftDemands();
    private final SideData side = new SideData();
    private final Map<String, String> networkAttributes = new HashMap<>();
    /** The attributes that held the last link's ends. */
    private List<String> ends = List.of();

    private Numbers numbers;
    private String name;
    /** The file whose links are being read. */
    private LinkFile file = main;

    /** The features of the file at hand, if it is a map. */
    private @Nullable MapLayer layer;

    private boolean amending;
    private int firstTableNode = Integer.MAX_VALUE;
    private int nodesOfMain;
    private int linkCount;
    /** The unit of demands, supplies and capacities that the network's own file states. */
    private String ownUnit = "";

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
            } else if (!file.isMain()) {
                nodes.join(id, cells, cells.values(probabilities));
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
        add(from, to, attributes, line, false, Shape.EMPTY);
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
        add(from, to, attributes, line, true, Shape.EMPTY);
    }

    @Override
    public void feature(String geometry, Map<String, String> attributes, int line) {
        try {
            layer = layer == null ? new MapLayer(this, file) : layer;
            layer.add(geometry, attributes, line);
            checkSize();
        } catch (NetrelException e) {
            throw e.atLine(line);
        }
    }

    /** A line of a map, whose ends are empty where it names none. */
    void line(String from, String to, Shape shape, Map<String, String> attributes, int line) {
        add(from, to, attributes, line, false, shape);
    }

    /** Ends a file. A map's features become nodes and links only now, since each depends on the others. */
    void endFile() {
        MapLayer whole = layer;
        layer = null;
        if (whole != null) {
            whole.report(nodes, !amending || readsDemands());
        }
    }

    private DraftNodes.Slot end(String name, DraftNodes.Slot loose, Shape shape, int line) {
        if (name.isEmpty() && !shape.isEmpty()) {
            return loose;
        }
        return file.isMain() ? nodes.slot(name, line) : nodes.slot(nodes.idOf(name), 0);
    }

    private void add(String from, String to, Map<String, String> attributes, int line, boolean oneWay, Shape shape) {
        try {
            if (readsDemands()) {
                Map<String, String> row = new Cells(attributes, false, columns, numbers).attributes(false);
                demands.addRow(from, to, row, numbers, line);
                if (!oneWay && !from.equals(to) && file.traits.contains(Trait.MATRIX)) {
                    demands.addRow(/* from= */ to, /* to= */ from, row, numbers, line);
                }
                checkSize();
                return;
            }
            if (amending) {
                throw new InputException(
                        "the file of " + Options.NODES + " holds links", "Give a table with a node in each row.");
            }
            DraftNodes.Slot start = end(from, nodes.looseStart, shape, line);
            DraftNodes.Slot end = end(to, nodes.looseEnd, shape, line);
            Cells cells = new Cells(attributes, false, columns, numbers);
            Map<Field, Object> values = cells.values(probabilities);
            linkCount++;
            if (start.id.equals(end.id)) {
                start.linked = true;
                file.addLoop(line);
            } else {
                Link.Builder content = Link.builder((String) values.getOrDefault(Field.ID, ""), start.id, end.id);
                DraftLink link = new DraftLink(
                        start,
                        end,
                        Elements.set(content, values)
                                .attributes(cells.attributes(false))
                                .build(),
                        file,
                        line);
                link.oneWay = oneWay;
                link.shape = shape;
                file.links.add(link);
            }
            checkSize();
        } catch (InputException e) {
            throw e.atLine(line);
        }
    }

    @Override
    public void demand(String from, String to, String volume, int line) {
        if (!file.isMain() && !amending) {
            warn("Its demands are not read, unless " + Options.DEMANDS + " names it too.");
            return;
        }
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
        if (file.isMain() || amending) {
            networkAttributes.put(key, value);
        }
    }

    private void checkSize() {
        limits.checkElements((long) nodes.count() + linkCount + demands.count() + (layer == null ? 0 : layer.size()));
    }

    @Override
    public Table table(Table.Layout layout) {
        if (!amending) {
            firstTableNode = file.isMain() ? 0 : firstTableNode;
            file.hasTable = true;
        }
        if (layout != Table.Layout.ANY || file.isMain() || readsDemands()) {
            return new TableReader(layout, this);
        }
        return new TableReader(amending ? Table.Layout.NODES : Table.Layout.LINKS, this);
    }

    @Override
    public void declare(Trait trait) {
        if (trait == Trait.DECIMAL_POINT) {
            numbers.pointIsDecimal();
        } else {
            file.traits.add(trait);
        }
    }

    @Override
    public void name(String newName) {
        name = !file.isMain() || newName.isBlank() ? name : newName;
    }

    @Override
    public void warn(String warning) {
        (amending ? main : file).warn(warning);
    }

    @Override
    public void warnIfUnused(String attribute, String warning) {
        warningsIfUnused.put(attribute, warning);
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
        return nodes.count() == 0 && layer == null;
    }

    boolean hasNode(String id) {
        return nodes.has(id);
    }

    /** The links of the file at hand so far, to be changed in place. */
    List<DraftLink> links() {
        return file.links;
    }

    Set<String> warnings() {
        return warnings;
    }

    /** Ends the network's own file. */
    void endMainFile() {
        if (main.traits.contains(Trait.ENDS_MAY_BE_PLACES)) {
            nodes.takeEndsAsPlaces(main.links);
        }
        if (main.traits.contains(Trait.LISTS_NODES)) {
            nodes.requireListed();
        }
        nodesOfMain = nodes.count();
        ownUnit = networkAttributes.getOrDefault(Network.DEMAND_UNIT, "");
        columns.endMainFile();
    }

    /** What follows is a further file of links. */
    LinkFile beginLinks(String path, String stem) {
        begin(path, stem);
        files.add(file);
        return file;
    }

    /** Ends the files of links; what follows is a separate node table. */
    void beginNodes() {
        begin(Options.NODES.toString(), "");
        amending = true;
        firstTableNode = Math.min(firstTableNode, nodes.count());
    }

    private void begin(String path, String stem) {
        if (!amending && file.traits.contains(Trait.MATRIX)) {
            Matrix.settleEntries(
                    this,
                    0,
                    file.links.stream()
                            .noneMatch(link -> link.content.attributes().containsKey(Matrix.ENTRY)));
        }
        file = new LinkFile(path, stem, warnings::add);
        numbers = new Numbers(arguments, this::warn);
        ends = List.of();
    }

    /** What follows is a file of demands, which replace any that the network's own file has. */
    void beginDemands(String path) {
        begin(path, "");
        demands.beginFile(path);
        networkAttributes.remove(Network.DEMAND_UNIT);
    }

    boolean readsDemands() {
        return demands.isInOwnFile();
    }

    private List<Node> settledNodes() {
        return Geography.settle(nodes.toList(), main.traits.contains(Trait.MAY_BE_DEGREES), arguments);
    }

    /** Makes the network, which is whole unless it goes with another, as candidate links do. */
    NetworkFiles.Content finish(boolean whole) {
        boolean mapped = files.stream().anyMatch(each -> each.isMap) || arguments.has(MapLinks.SNAP.parameter());
        boolean gapsAreTold = mapped && new MapLinks(files, nodes, arguments, this::warn).join(settledNodes(), whole);
        limits.checkElements(nodes.count()
                + files.stream().mapToLong(each -> each.links.size()).sum());
        if (nodes.count() == 0) {
            throw new InputException(
                    "the file holds no nodes or links",
                    "Check the file, or name its format with " + Options.FORMAT + ".");
        }
        List<Node> found = settledNodes();
        boolean oneWay = arguments.get(Options.ONE_WAY)
                || (!arguments.get(Options.UNDIRECTED)
                        && !arguments.has(Options.MERGE_ARCS)
                        && files.stream().anyMatch(LinkFile::insistsOnDirection));
        List<DraftLink> settled = new ArrayList<>();
        files.forEach(each -> settled.addAll(each.settle(nodes.count(), oneWay, arguments)));
        boolean onlySites = (main.hasTable || (main.isMap && !main.traits.contains(Trait.AS_WRITTEN)))
                && linkCount == 0
                && !arguments.has(Options.RANGE);
        if (arguments.has(Options.RANGE)) {
            Geography.linkWithin(arguments.get(Options.RANGE), found, nodes, settled, limits, main);
        } else if (onlySites && found.stream().anyMatch(node -> node.position().isEmpty())) {
            throw NetworkFiles.noLinks();
        } else if (!onlySites && !gapsAreTold) {
            nodes.warnOfUnlinked(firstTableNode);
        }
        warnOfMisspelling();
        Network.Builder builder = Network.builder(name);
        found.forEach(builder::add);
        DraftLink.toLinks(settled, files).forEach(builder::add);
        if (oneWay && settled.stream().anyMatch(link -> link.oneWay)) {
            builder.aspect(Aspect.ONE_WAY);
        } else if (arguments.get(Options.ONE_WAY)) {
            warn("No link is one-way, so " + Options.ONE_WAY
                    + " changes nothing. Give those that are the attribute 'directed' with true.");
        }
        networkAttributes.forEach(builder::attribute);
        columns.unitOf(readsDemands() ? Field.VOLUME : Field.DEMAND)
                .ifPresent(unit -> builder.attribute(Network.DEMAND_UNIT, unit));
        columns.rivals().forEach(this::warn);
        Network read = demands.addTo(builder.build(), this::warn);
        BiFunction<NetrelException, Element, NetrelException> locator = side.locating(new Origins(
                read,
                nodes,
                settled,
                arguments.find(Options.NODES).map(Source::name).orElse("")));
        return new NetworkFiles.Content(completed(read, locator), onlySites, locator);
    }

    private void warnOfMisspelling() {
        if (!main.traits.contains(Trait.LISTS_NODES)) {
            Lookalikes.warnOf(nodes.ids(), this::warn);
        } else if (files.size() > 1 && !nodes.undescribed(nodesOfMain).isEmpty()) {
            warn(Options.LINKS + " adds nodes that the network's own file does not list: "
                    + Wording.some(nodes.undescribed(nodesOfMain)) + ".");
        }
    }

    /** Nothing is left out until hazards, valves and units have found the elements that they name. */
    private Network completed(Network read, BiFunction<NetrelException, Element, NetrelException> locator) {
        Statuses statuses = new Statuses(read, arguments, locator);
        Network network = statuses.inService(side.addTo(read, this, statuses::isOut), this::warn);
        network = arguments.get(Options.CIRCUITS) ? Circuits.split(network, limits, locator, this::warn) : network;
        network = arguments.get(Options.LARGEST_COMPONENT)
                ? LargestComponent.of(network, arguments, this::warn)
                : network;
        network = LinkCapacities.settle(network, ownUnit, arguments, this::warn);
        UnusedAttributes.warnOf(network, arguments, warningsIfUnused, this::warn);
        return network;
    }
}
