package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.format.Draft.Trait;
import org.netrel.kernel.map.Surface;
import org.netrel.kernel.text.Wording;

/** The links of one file, which are settled apart from those of any other: each file has its own conventions. */
final class LinkFile {
    /** Empty for the network's own file. */
    final String name;
    /** What its links' ids start with if they would clash with those of an earlier file. */
    final String stem;

    final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    final List<DraftLink> links = new ArrayList<>();
    boolean hasTable;
    boolean isMap;
    /** What a map's coordinates lie on, if it says. */
    @Nullable
    Surface surface;
    /** Whether its opposite links have routes of their own, and so are never one link. */
    boolean linesAreApart;

    private final Consumer<String> warnings;
    private int loops;
    private int firstLoopLine;

    LinkFile(String name, String stem, Consumer<String> warnings) {
        this.name = name;
        this.stem = stem;
        this.warnings = warnings;
    }

    boolean isMain() {
        return name.isEmpty();
    }

    boolean isEmpty() {
        return links.isEmpty() && loops == 0;
    }

    void requireLinks() {
        if (isEmpty()) {
            throw locate(new InputException(
                    "the file holds no links",
                    "Give a table with a link in each row; a table of nodes goes in " + Options.NODES + "."));
        }
    }

    void addLoop(int line) {
        firstLoopLine = loops++ == 0 ? line : firstLoopLine;
    }

    void warn(String warning) {
        warnings.accept(isMain() ? warning : name + ": " + warning);
    }

    NetrelException locate(NetrelException fault) {
        return isMain() ? fault : fault.inFile(name);
    }

    /** Whether it was stored as a one-way network. */
    boolean insistsOnDirection() {
        return traits.contains(Trait.ONE_WAY) && (traits.contains(Trait.DIRECTED) || DirectionMarks.areIn(links));
    }

    /**
     * The links that the file means.
     *
     * @param honoured whether arcs stay one-way
     */
    List<DraftLink> settle(int nodes, boolean honoured, Arguments arguments) {
        if (loops > 0) {
            warn("Dropped " + Wording.count(loops, "self-loop") + (loops > 1 && firstLoopLine > 0 ? ", the first" : "")
                    + Wording.onLine(firstLoopLine) + ".");
        }
        try {
            boolean marked = findArcs(honoured, arguments);
            boolean hasArcs = marked && links.stream().anyMatch(link -> link.oneWay);
            if (honoured && hasArcs) {
                links.stream().filter(link -> link.oneWay).forEach(DirectionMarks::markOneWay);
                return links;
            }
            return (traits.contains(Trait.AS_WRITTEN) || linesAreApart) && !hasArcs
                    ? links
                    : Directions.settle(links, nodes, arguments, this::warn);
        } catch (NetrelException e) {
            throw locate(e);
        }
    }

    /** Decides which links are arcs, and says whether what each link states of its direction was heeded. */
    private boolean findArcs(boolean honoured, Arguments arguments) {
        boolean merges = arguments.has(Options.MERGE_ARCS);
        // A table cannot say that it is directed, but the user can.
        boolean rowsAreArcs =
                hasTable && (merges || arguments.get(Options.ONE_WAY) || arguments.get(Options.UNDIRECTED));
        boolean heeded = honoured || merges || insistsOnDirection();
        boolean hasMarks = heeded && DirectionMarks.areIn(links);
        if (traits.contains(Trait.DIRECTED)
                || rowsAreArcs
                || (merges && !hasMarks && links.stream().noneMatch(link -> link.oneWay))) {
            links.forEach(link -> link.oneWay = true);
        }
        if (hasMarks) {
            DirectionMarks.apply(links, hasTable);
        } else if (honoured && rowsAreArcs && !isMain()) {
            warn("Each row is read as one-way. A column 'directed' with false makes a link two-way.");
        }
        return heeded;
    }
}
