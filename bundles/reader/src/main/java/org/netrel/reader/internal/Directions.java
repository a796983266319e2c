package org.netrel.reader.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.network.Hazard;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.Wording;

/** Applies the rules for one-way arcs and for links listed from both ends, in linear time. */
final class Directions {
    static final String IF_UNEQUAL =
            "Make them equal, or give " + Options.KEEP_PARALLEL + " if they are two links, " + Options.ONE_WAY
                    + " if they are arcs, or " + Options.MERGE_ARCS + " min, mean or product to make one link of them.";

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
        if (arguments.has(Options.MERGE_ARCS) && !arcs.isEmpty()) {
            return mergeOpposite(all, new ArcMerging(arguments), warnings);
        }
        if (single != null && single.oneWay && !arguments.get(Options.UNDIRECTED)) {
            throw new InputException(
                            "the file is directed, and " + single.inWords() + " has no opposite",
                            "Give " + Options.ONE_WAY + " to honour direction, or " + Options.UNDIRECTED
                                    + " to read each arc as a two-way link.")
                    .atLine(single.line);
        }
        if (paired == 0 || arguments.get(Options.KEEP_PARALLEL)) {
            return all;
        }
        if (!arcs.isEmpty() && arguments.get(Options.UNDIRECTED) && (single != null || !directions.pairsAgree())) {
            return mergeOpposite(all, null, warnings);
        }
        if (single == null && (!arcs.isEmpty() || !directions.repeats)) {
            return directions.merge(all, warnings);
        }
        if (2 * paired >= all.size()) {
            warnings.accept("Not every link is listed once in each direction, so the "
                    + Wording.count(paired / 2, "pair") + " of opposite links stay as parallel links."
                    + " If they are the arcs of a table, " + Options.UNDIRECTED + " makes one link of each pair, and "
                    + Options.ONE_WAY + " honours their direction.");
        }
        return all;
    }

    private boolean pairsAgree() {
        return IntStream.range(0, links.size())
                .allMatch(i -> difference(links.get(i), links.get(partner[i]), Field::givesProbability) == null);
    }

    /** The first of some fields in which two links have different values; null if there is none. */
    private static @Nullable Field difference(DraftLink link, DraftLink other, Predicate<Field> compared) {
        for (Field field : Field.ALL) {
            Object one = compared.test(field) ? value(field, link) : null;
            Object two = one == null ? null : value(field, other);
            if (two != null && !two.equals(one)) {
                return field;
            }
        }
        return null;
    }

    /** A float forgives a length that was summed from the other end. */
    private static @Nullable Object value(Field field, DraftLink link) {
        Object value = field.of(link.content);
        return field.kind() == Field.Kind.QUANTITY && value instanceof String text
                ? (Object) (float) Numbers.value(text)
                : value;
    }

    private static boolean tellsLinksApart(Field field) {
        return field.givesProbability() || field == Field.LENGTH;
    }

    /** Notes the numbers that a merged link takes from the first of two arcs, though the second has others. */
    private static void noteLost(DraftLink link, DraftLink opposite, Set<String> lost) {
        for (Field field : Field.ALL) {
            if (field.isNumber() && difference(link, opposite, field::equals) != null) {
                lost.add(field.key());
            }
        }
    }

    private static String ofTheFirst(Set<String> lost) {
        return lost.isEmpty() ? "" : ", with the " + String.join(" and ", lost) + " of the first";
    }

    private static String toKeepBoth() {
        return " Give " + Options.KEEP_PARALLEL + " to keep both, or " + Options.ONE_WAY + " to honour direction.";
    }

    /** What two arcs share if they are one link. */
    private record Arc(int from, int to, List<@Nullable Object> values) {
        static Arc of(DraftLink link, boolean withValues) {
            List<@Nullable Object> values = new ArrayList<>();
            Field.ALL.stream()
                    .filter(field -> withValues && tellsLinksApart(field))
                    .forEach(field -> values.add(value(field, link)));
            return new Arc(link.from.index, link.to.index, values);
        }

        Arc opposite() {
            return new Arc(to, from, values);
        }
    }

    /**
     * Where not all arcs pair up: opposite ones that agree are one link, and any other arc is a link of its own.
     *
     * @param merging what makes opposite arcs agree, if the user gives a rule
     */
    private static List<DraftLink> mergeOpposite(
            List<DraftLink> all, @Nullable ArcMerging merging, Consumer<String> warnings) {
        Set<String> lost = new TreeSet<>();
        Set<DraftLink> absorbed = new HashSet<>();
        Set<DraftLink> settled = new HashSet<>();
        List<DraftLink> differing = new ArrayList<>();
        // Equal arcs find each other first, so that parallel ones are not paired crosswise.
        for (boolean exactly : new boolean[] {true, false}) {
            Map<Arc, Deque<DraftLink>> waiting = new HashMap<>();
            for (DraftLink link : all) {
                if (!link.oneWay || settled.contains(link)) {
                    continue;
                }
                Arc key = Arc.of(link, exactly);
                Deque<DraftLink> opposites = waiting.get(key.opposite());
                DraftLink opposite = opposites == null ? null : opposites.poll();
                if (opposite == null) {
                    waiting.computeIfAbsent(key, unseen -> new ArrayDeque<>(1)).add(link);
                } else if (merging != null || difference(link, opposite, Directions::tellsLinksApart) == null) {
                    if (merging != null) {
                        merging.reconcile(/* arc= */ opposite, /* opposite= */ link);
                    }
                    noteLost(/* link= */ opposite, /* opposite= */ link, lost);
                    absorb(/* link= */ opposite, /* opposite= */ link);
                    absorbed.add(link);
                    settled.addAll(List.of(link, opposite));
                } else {
                    differing.add(link);
                }
            }
        }
        if (merging != null) {
            merging.report(warnings);
            if (!lost.isEmpty()) {
                warnings.accept("Opposite arcs are read as one link" + ofTheFirst(lost) + ".");
            }
        } else if (!absorbed.isEmpty()) {
            warnings.accept("Opposite arcs that agree are read as one link: " + Wording.count(absorbed.size(), "pair")
                    + ofTheFirst(lost) + "." + toKeepBoth());
        }
        if (!differing.isEmpty()) {
            warnings.accept("Opposite arcs that differ in probability or length are read as two parallel links: "
                    + Wording.count(differing.size(), "pair") + ", the first with "
                    + differing.get(0).inWords()
                    + Wording.onLine(differing.get(0).line) + ". If they are one link, make them equal or give "
                    + Options.MERGE_ARCS + ".");
        }
        return all.stream().filter(link -> !absorbed.contains(link)).collect(Collectors.toCollection(ArrayList::new));
    }

    private List<DraftLink> merge(List<DraftLink> all, Consumer<String> warnings) {
        List<DraftLink> kept = new ArrayList<>(all.size() - links.size() / 2);
        Set<String> lost = new TreeSet<>();
        int i = 0;
        for (DraftLink link : all) {
            if (link.oneWay != links.get(0).oneWay) {
                kept.add(link);
                continue;
            }
            if (partner[i] > i) {
                DraftLink opposite = links.get(partner[i]);
                noteLost(link, opposite, lost);
                absorb(link, opposite);
                kept.add(link);
            }
            i++;
        }
        warnings.accept("Every " + (links.get(0).oneWay ? "arc" : "link")
                + " is listed in both directions, so each pair is read as one link"
                + ofTheFirst(lost) + "." + toKeepBoth());
        return kept;
    }

    /** Gives a link what only its opposite has. */
    private static void absorb(DraftLink link, DraftLink opposite) {
        Field field = difference(link, opposite, Field::givesProbability);
        if (field != null) {
            throw new InputException(
                            "every link is listed in both directions, but " + opposite.inWords() + " has " + field.key()
                                    + "="
                                    + field.of(opposite.content) + " and its opposite" + Wording.onLine(link.line)
                                    + " has "
                                    + field.key() + "=" + field.of(link.content),
                            IF_UNEQUAL)
                    .atLine(opposite.line);
        }
        Map<String, String> own = link.content.attributes();
        List<String> hazards = Hazard.namedBy(opposite.content);
        if (!Hazard.namedBy(link.content).containsAll(hazards)) {
            own = Hazard.joining(link.content, hazards);
        }
        Map<Field, Object> values = Elements.values(opposite.content);
        values.putAll(Elements.values(link.content));
        link.content = Elements.set(link.content.toBuilder(), values)
                .attributes(Elements.joined(opposite.content.attributes(), own))
                .build();
    }
}
