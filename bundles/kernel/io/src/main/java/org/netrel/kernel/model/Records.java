package org.netrel.kernel.model;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.netrel.api.Probability;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;

/**
 * Flattens nodes and links for writers into named values, each a {@link String}, {@link Double} or {@link Boolean}.
 * Defaults are left out, and so are a node's id and a link's ends, which each format writes in its own way.
 */
public final class Records {
    private static final Set<String> RESERVED = Set.of("id", "p", "q");

    /** Below this, q is easier to read than a row of nines. */
    private static final double SMALL = 1e-4;

    private Records() {}

    /** A buffered UTF-8 writer; flush it when done. */
    public static Writer writer(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    }

    public static Map<String, Object> of(Element element) {
        Map<String, Object> values = new LinkedHashMap<>();
        if (element instanceof Link) {
            values.put("id", element.id());
        }
        Elements.values(element).forEach((field, value) -> {
            if (field == Field.P) {
                put(values, element.probability().orElseThrow());
            } else if (field != Field.Q) {
                values.put(field.key(), value);
            }
        });
        new TreeMap<>(element.attributes()).forEach((name, value) -> {
            if (!RESERVED.contains(name)) {
                values.putIfAbsent(name, value);
            }
        });
        return values;
    }

    /** Writes p alone or q alone where that gives both back to the last digit. */
    private static void put(Map<String, Object> values, Probability probability) {
        double p = probability.p();
        double q = probability.q();
        boolean byP = q >= SMALL && Probability.working(p).equals(probability);
        if (byP || !Probability.failing(q).equals(probability)) {
            values.put("p", p);
        }
        if (!byP) {
            values.put("q", q);
        }
    }

    /** A value as text; a number keeps every digit, and a whole one has no fraction. */
    public static String text(Object value) {
        String text = value.toString();
        return value instanceof Double && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** The names that any of the elements has, each with the class of its values. */
    public static <T> Map<String, Class<?>> columns(List<T> elements, Function<T, Map<String, Object>> flatten) {
        Map<String, Class<?>> columns = new LinkedHashMap<>();
        for (T element : elements) {
            flatten.apply(element)
                    .forEach((name, value) ->
                            columns.merge(name, value.getClass(), (a, b) -> a.equals(b) ? a : String.class));
        }
        return columns;
    }

    /**
     * The links, for a format that merges links listed once in each direction. If they would be merged, each is turned
     * to start at its earlier node.
     */
    public static List<Link> unmergeable(Network network) {
        if (network.aspects().contains(Aspect.ONE_WAY)) {
            return network.links();
        }
        int[] balance = new int[network.nodeCount()];
        for (int i = 0; i < network.linkCount(); i++) {
            balance[network.from(i)]++;
            balance[network.to(i)]--;
        }
        if (Arrays.stream(balance).anyMatch(surplus -> surplus != 0)) {
            return network.links();
        }
        Set<List<String>> ends = new HashSet<>();
        network.links().forEach(link -> ends.add(List.of(link.from(), link.to())));
        if (!network.links().stream().allMatch(link -> ends.contains(List.of(link.to(), link.from())))) {
            return network.links();
        }
        return IntStream.range(0, network.linkCount())
                .mapToObj(i -> network.from(i) < network.to(i) ? network.link(i) : turned(network.link(i)))
                .toList();
    }

    /** Whether every link is one-way, so that the file as a whole is directed. */
    public static boolean isDirected(Network network) {
        return network.linkCount() > 0
                && IntStream.range(0, network.linkCount()).allMatch(network::isOneWay);
    }

    private static Link turned(Link link) {
        return link.toBuilder().ends(link.to(), link.from()).build();
    }
}
