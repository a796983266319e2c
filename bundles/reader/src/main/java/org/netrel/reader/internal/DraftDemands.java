package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.Wording;

/** The demands found so far: those of the network's own file, or else of the file that the user names for them. */
final class DraftDemands {
    private static final List<String> OTHER_NAMES =
            List.of("demand", "traffic", "flow", "value", "amount", Columns.numbered(2));

    /** A volume is NaN if its text is no number. */
    private record Found(String from, String to, String text, double volume, int line) {}

    private final List<Found> stated = new ArrayList<>();
    /** The rows of a table, or the links of a network, in a file of demands. */
    private final List<Found> rows = new ArrayList<>();

    private @Nullable String file;

    /** Forgets those of the network's own file. */
    void beginFile(String name) {
        stated.clear();
        file = name;
    }

    boolean isInOwnFile() {
        return file != null;
    }

    int count() {
        return stated.size() + rows.size();
    }

    void add(String from, String to, String volume, Numbers numbers, int line) {
        stated.add(new Found(from, to, volume, numbers.parse(volume.strip()), line));
    }

    void addRow(String from, String to, Map<String, String> attributes, Numbers numbers, int line) {
        String volume = attributes.get(Field.VOLUME.key());
        if (volume != null) {
            rows.add(new Found(
                    from, to, volume, volume.contains(",") ? numbers.parse(volume) : Numbers.value(volume), line));
            return;
        }
        String other = OTHER_NAMES.stream()
                .flatMap(name ->
                        attributes.keySet().stream().filter(key -> key.equals(name) || key.startsWith(name + " (")))
                .map(attributes::get)
                .findFirst()
                .orElse("");
        rows.add(new Found(from, to, other, numbers.parse(other), line));
    }

    /** The network with them. A fault is refused in a file of demands; elsewhere it may not matter, and is warned of. */
    Network addTo(Network network, Consumer<String> warnings) {
        List<Found> found = stated.isEmpty() ? rows : stated;
        if (found.isEmpty()) {
            if (file != null) {
                throw new InputException(
                                "the file holds no demands", "Give a table of from, to and volume, or a matrix.")
                        .inFile(file);
            }
            return network;
        }
        Network.Builder builder = network.toBuilder();
        Map<String, String> ids = new HashMap<>();
        UnaryOperator<String> idOf = name -> ids.computeIfAbsent(
                name, key -> network.node(network.resolve(List.of(key))[0]).id());
        for (Found demand : found) {
            try {
                if (Double.isNaN(demand.volume())) {
                    throw new InputException(
                            demand.text().isEmpty()
                                    ? "a demand has no volume"
                                    : "the volume " + Names.quote(demand.text()) + " is not a number",
                            "Give a number of 0 or more, in a column called volume or named with " + Options.MAP
                                    + " volume=NAME.");
                }
                builder.add(new Demand(idOf.apply(demand.from()), idOf.apply(demand.to()), demand.volume()));
            } catch (InputException e) {
                if (file != null) {
                    throw e.inFile(file).atLine(demand.line());
                }
                warnings.accept("The file's demands are not read, because" + Wording.onLine(demand.line()) + " "
                        + e.fault() + ".");
                return network;
            }
        }
        return builder.build();
    }
}
