package org.netrel.engine.internal.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;

/** Applies the rules for one-way arcs and for links listed from both ends, in linear time. */
final class Directions {
    private static final int NONE = -1;

    private final List<DraftLink> links;
    /** For each link, the one that runs the other way. */
    private final int[] partner;
    /** Whether some two nodes are joined twice in the same direction. */
    private boolean repeats;

    private Directions(List<DraftLink> links, int nodes) {
        this.links = links;
        partner = filled(links.size());
        int[] first = filled(nodes);
        int[] next = new int[links.size()];
        for (int i = links.size() - 1; i >= 0; i--) {
            int low = Math.min(links.get(i).from.index, links.get(i).to.index);
            next[i] = first[low];
            first[low] = i;
        }
        // For each far end, a queue of the links from this node that still lack a partner; all run the same way.
        int[] owner = filled(nodes);
        int[] head = new int[nodes];
        int[] tail = new int[nodes];
        int[] behind = filled(links.size());
        for (int low = 0; low < nodes; low++) {
            for (int i = first[low]; i != NONE; i = next[i]) {
                DraftLink link = links.get(i);
                int high = Math.max(link.from.index, link.to.index);
                int waiting = owner[high] == low ? head[high] : NONE;
                if (waiting == NONE) {
                    repeats |= owner[high] == low;
                    owner[high] = low;
                    head[high] = i;
                    tail[high] = i;
                } else if (links.get(waiting).from.index == link.from.index) {
                    repeats = true;
                    behind[tail[high]] = i;
                    tail[high] = i;
                } else {
                    partner[i] = waiting;
                    partner[waiting] = i;
                    head[high] = behind[waiting];
                }
            }
        }
    }

    private static int[] filled(int size) {
        int[] array = new int[size];
        Arrays.fill(array, NONE);
        return array;
    }

    /** The two-way links that the file means. */
    static List<DraftLink> settle(List<DraftLink> all, int nodes, Arguments arguments, Consumer<String> warnings) {
        List<DraftLink> arcs = all.stream().filter(link -> link.oneWay).toList();
        Directions directions = new Directions(arcs.isEmpty() ? all : arcs, nodes);
        int paired = 0;
        DraftLink single = null;
        for (int i = 0; i < directions.links.size(); i++) {
            if (directions.partner[i] != NONE) {
                paired++;
            } else if (single == null) {
                single = directions.links.get(i);
            }
        }
        if (single != null && single.oneWay && !arguments.get(Options.UNDIRECTED)) {
            throw new InputException(
                            "the file is directed, and " + single.inWords() + " has no opposite",
                            "Links are two-way here: give " + Options.UNDIRECTED + " to read each arc as a link.")
                    .atLine(single.line);
        }
        if (paired == 0 || arguments.get(Options.KEEP_PARALLEL)) {
            return all;
        }
        if (single == null && (!arcs.isEmpty() || !directions.repeats)) {
            return directions.merge(all, warnings);
        }
        if (!arcs.isEmpty() || 2 * paired >= all.size()) {
            warnings.accept("Not every link is listed once in each direction, so the "
                    + Wording.count(paired / 2, "pair") + " of opposite links stay as parallel links.");
        }
        return all;
    }

    private List<DraftLink> merge(List<DraftLink> all, Consumer<String> warnings) {
        List<DraftLink> kept = new ArrayList<>(all.size() - links.size() / 2);
        boolean costsDiffer = false;
        int i = 0;
        for (DraftLink link : all) {
            if (link.oneWay != links.get(0).oneWay) {
                kept.add(link);
                continue;
            }
            if (partner[i] > i) {
                DraftLink opposite = links.get(partner[i]);
                costsDiffer |= link.cost != null && opposite.cost != null && !link.cost.equals(opposite.cost);
                absorb(link, opposite);
                kept.add(link);
            }
            i++;
        }
        warnings.accept("Every " + (links.get(0).oneWay ? "arc" : "link")
                + " is listed in both directions, so each pair is read as one link"
                + (costsDiffer ? ", with the cost of the first" : "") + ". Give " + Options.KEEP_PARALLEL
                + " to keep both.");
        return kept;
    }

    private static void absorb(DraftLink link, DraftLink opposite) {
        if (link.probability == null) {
            link.probability = opposite.probability;
        } else if (opposite.probability != null && !link.probability.equals(opposite.probability)) {
            throw new InputException(
                            "every link is listed in both directions, but " + opposite.inWords() + " has "
                                    + opposite.probability + " and its opposite" + Wording.onLine(link.line) + " has "
                                    + link.probability,
                            "Make them equal, or give " + Options.KEEP_PARALLEL + " if they are two links.")
                    .atLine(opposite.line);
        }
        link.cost = link.cost == null ? opposite.cost : link.cost;
        link.group = link.group == null ? opposite.group : link.group;
        link.existing |= opposite.existing;
    }
}
