package org.netrel.api.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Names;

/** Finds nodes by the names that users give them. */
final class NodeNames {
    private static final int MOST_LISTED = 8;

    private final Network network;
    private @Nullable Map<String, List<Integer>> byLabel;

    NodeNames(Network network) {
        this.network = network;
    }

    int[] resolve(List<String> names) {
        Set<Integer> found = new LinkedHashSet<>();
        for (int i = 0; i < names.size(); i++) {
            List<Integer> matches = matches(names.get(i));
            // A label such as "Washington, DC" arrives as two names when it was typed without quotes.
            if (i + 1 < names.size()
                    && (matches.isEmpty() || matches(names.get(i + 1)).isEmpty())) {
                List<Integer> joined = matches(names.get(i) + ", " + names.get(i + 1));
                if (joined.size() == 1) {
                    matches = joined;
                    i++;
                }
            }
            if (matches.size() != 1) {
                throw matches.isEmpty() ? unknown(names.get(i)) : ambiguous(names.get(i), matches);
            }
            found.add(matches.get(0));
        }
        return found.stream().mapToInt(Integer::intValue).toArray();
    }

    private List<Integer> matches(String name) {
        OptionalInt byId = network.indexOf(name);
        return byId.isPresent() ? List.of(byId.getAsInt()) : labels().getOrDefault(name, List.of());
    }

    private Map<String, List<Integer>> labels() {
        if (byLabel == null) {
            byLabel = new LinkedHashMap<>();
            for (int node = 0; node < network.nodeCount(); node++) {
                Optional<String> label = network.node(node).label();
                if (label.isPresent()) {
                    byLabel.computeIfAbsent(label.get(), key -> new ArrayList<>())
                            .add(node);
                }
            }
        }
        return byLabel;
    }

    private InputException unknown(String name) {
        List<String> known = new ArrayList<>(labels().keySet());
        network.nodes().forEach(node -> known.add(node.id()));
        return new InputException(
                "no node has the id or label " + Names.quote(name),
                Names.suggest(name, known) + "The ids are "
                        + ids(IntStream.range(0, network.nodeCount()).boxed().toList()) + ".");
    }

    private InputException ambiguous(String name, List<Integer> matches) {
        return new InputException(
                matches.size() + " nodes have the label " + Names.quote(name),
                "Name one by its id: " + ids(matches) + ".");
    }

    private String ids(List<Integer> nodes) {
        String first = nodes.stream()
                .limit(MOST_LISTED)
                .map(node -> Names.quote(network.node(node).id()))
                .collect(Collectors.joining(", "));
        return nodes.size() > MOST_LISTED ? first + " and " + (nodes.size() - MOST_LISTED) + " more" : first;
    }
}
