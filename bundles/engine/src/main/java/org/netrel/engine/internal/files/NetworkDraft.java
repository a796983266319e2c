package org.netrel.engine.internal.files;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Table;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;

/** Collects what formats report, and makes the network by the rules that hold for all of them. */
final class NetworkDraft implements Draft {
    private final Arguments arguments;
    private final Limits limits;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Columns columns;
    private final Probabilities probabilities;
    private final Lengths lengths;
    private final DraftNodes nodes = new DraftNodes(warnings::add);
    private final List<DraftLink> links = new ArrayList<>();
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
        probabilities = new Probabilities(arguments, warnings::add);
        lengths = new Lengths(arguments);
    }

    @Override
    public void node(String id, Map<String, String> attributes, int line) {
        try {
            Fields fields = new Fields(attributes, true, columns, numbers);
            if (amending) {
                nodes.amend(id, fields, probabilities.read(fields), line);
            } else {
                nodes.add(id, fields, probabilities.read(fields), line);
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
    public void arc(String from, String to, Map<String, String> attributes, int line) {
        add(from, to, attributes, line, true);
    }

    private void add(String from, String to, Map<String, String> attributes, int line, boolean oneWay) {
        try {
            if (amending) {
                throw new InputException(
                        "the file of " + Options.NODES + " holds links", "Give a table with a node in each row.");
            }
            DraftLink link = new DraftLink(nodes.slot(from, line), nodes.slot(to, line), line);
            link.oneWay = oneWay;
            if (!attributes.isEmpty()) {
                Fields fields = new Fields(attributes, false, columns, numbers);
                link.probability = probabilities.read(fields);
                link.describe(fields);
            }
            if (!from.equals(to)) {
                links.add(link);
            } else if (loops++ == 0) {
                firstLoopLine = line;
            }
            checkSize();
        } catch (InputException e) {
            throw e.atLine(line);
        }
    }

    private void checkSize() {
        limits.checkElements((long) nodes.count() + links.size() + loops);
    }

    @Override
    public Table table(Table.Layout layout) {
        if (!amending) {
            firstTableNode = 0;
            hasTable = true;
        }
        return new TableReader(amending && layout == Table.Layout.ANY ? Table.Layout.NODES : layout, this);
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

    Limits limits() {
        return limits;
    }

    Columns columns() {
        return columns;
    }

    Numbers numbers() {
        return numbers;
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
        if (traits.contains(Trait.LISTS_NODES)) {
            nodes.requireListed();
        }
        amending = true;
        firstTableNode = Math.min(firstTableNode, nodes.count());
        numbers = new Numbers(arguments, warnings::add);
    }

    /**
     * Makes the network.
     *
     * @param complete whether to refuse links that lack a probability which others have
     */
    Network finish(boolean complete) {
        if (nodes.count() == 0) {
            throw new InputException(
                    "the file holds no nodes or links",
                    "Check the file, or name its format with " + Options.FORMAT + ".");
        }
        if (loops > 0) {
            warn("Dropped " + Wording.count(loops, "self-loop") + (loops > 1 && firstLoopLine > 0 ? ", the first" : "")
                    + Wording.onLine(firstLoopLine) + ".");
        }
        if (traits.contains(Trait.DIRECTED)) {
            links.forEach(link -> link.oneWay = true);
        }
        boolean asWritten = traits.contains(Trait.AS_WRITTEN);
        List<Node> found = Geography.settle(nodes.toList(), traits.contains(Trait.MAY_BE_DEGREES), arguments);
        List<DraftLink> settled = asWritten ? links : Directions.settle(links, nodes.count(), arguments, this::warn);
        if (arguments.has(Options.RANGE)) {
            Geography.linkWithin(arguments.get(Options.RANGE), found, nodes, settled, limits, this::warn);
        } else if (hasTable && settled.isEmpty() && loops == 0) {
            requireSites(found);
        } else {
            nodes.warnOfUnlinked(firstTableNode);
        }
        if (hasTable) {
            nodes.warnOfLookalikes();
        }
        lengths.apply(settled, found, this::warn);
        warnOfUnread(false, settled.stream().allMatch(link -> link.probability == null));
        warnOfUnread(true, found.stream().allMatch(node -> node.probability().isEmpty()));
        if (complete && !Options.hasLinkDefault(arguments)) {
            requireAllOrNone(settled);
        }
        Network.Builder network = Network.builder(name);
        found.forEach(network::add);
        DraftLink.toLinks(settled, asWritten, this::warn).forEach(network::add);
        return network.build();
    }

    /** A table without links is as a rule misread, but an optimiser can start from positions alone. */
    private void requireSites(List<Node> found) {
        if (!Options.isForOptimiser(arguments)
                || found.stream().anyMatch(node -> node.position().isEmpty())) {
            throw new InputException(
                    "the file lists nodes but no links",
                    "Give " + Options.RANGE
                            + " to link the nodes that are near each other, or name the columns of the links' ends with "
                            + Options.MAP + " from=NAME,to=NAME.");
        }
    }

    private void warnOfUnread(boolean ofNodes, boolean noneHasProbability) {
        String kind = ofNodes ? "node" : "link";
        columns.unreadProbability(ofNodes)
                .ifPresent(column -> warn("The " + kind + "s' " + Names.quote(column)
                        + " is not used."
                        + (noneHasProbability
                                ? " If it is their probability, give " + Options.MAP + " " + kind + ".p=" + column
                                        + " or " + kind + ".q=" + column + "."
                                : "")));
    }

    private static void requireAllOrNone(List<DraftLink> all) {
        List<DraftLink> bare =
                all.stream().filter(link -> link.probability == null).toList();
        if (!bare.isEmpty() && bare.size() < all.size()) {
            throw new InputException(
                            bare.get(0).inWords()
                                    + (bare.size() == 1 ? " has" : " and " + (bare.size() - 1) + " more have")
                                    + " no probability, though others do",
                            "Fill in the gaps, or give a default with --link-p or --link-q.")
                    .atLine(bare.get(0).line);
        }
    }
}
