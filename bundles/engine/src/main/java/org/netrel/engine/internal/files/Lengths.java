package org.netrel.engine.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;

/** Derives links' probabilities and costs from their lengths. */
final class Lengths {
    static final String ATTRIBUTE = "length";
    static final double HOURS_PER_YEAR = 365.25 * 24;

    private final Optional<Double> failuresPerKm;
    private final Optional<Double> costPerKm;
    private final Optional<Double> kmPerUnit;
    private final double repairHours;
    private final boolean moreLinksMayFollow;

    Lengths(Arguments arguments) {
        failuresPerKm = arguments.find(Options.FAILURES_PER_KM);
        costPerKm = arguments.find(Options.COST_PER_KM);
        kmPerUnit = arguments.find(Options.LENGTH_UNIT).map(Role.LENGTH::factor);
        repairHours = failuresPerKm.isPresent() ? arguments.get(Options.REPAIR_HOURS) : 0;
        moreLinksMayFollow = Options.isForOptimiser(arguments);
    }

    /** Fills in what the links lack. */
    void apply(List<DraftLink> links, List<Node> nodes, Consumer<String> warnings) {
        if (failuresPerKm.isEmpty() && costPerKm.isEmpty()) {
            return;
        }
        Map<String, Position> positions = new HashMap<>();
        nodes.forEach(node -> node.position().ifPresent(at -> positions.put(node.id(), at)));
        List<DraftLink> wanting = links.stream()
                .filter(link -> (failuresPerKm.isPresent() && link.probability == null)
                        || (costPerKm.isPresent() && link.cost == null))
                .toList();
        warnIfIdle(
                Options.FAILURES_PER_KM,
                failuresPerKm.isPresent() && links.stream().allMatch(link -> link.probability != null),
                "probability",
                warnings);
        warnIfIdle(
                Options.COST_PER_KM,
                costPerKm.isPresent() && links.stream().allMatch(link -> link.cost != null),
                "cost",
                warnings);
        List<DraftLink> unmeasured = new ArrayList<>();
        for (DraftLink link : wanting) {
            OptionalDouble km = kilometres(link, positions);
            km.ifPresentOrElse(length -> derive(link, length), () -> unmeasured.add(link));
        }
        if (!unmeasured.isEmpty() && unmeasured.size() == links.size()) {
            throw new InputException(
                    "no link has a length",
                    "Name its column with " + Options.MAP
                            + " length=NAME, give the nodes lat and lon, or give the unit of x and y with "
                            + Options.LENGTH_UNIT + ".");
        }
        if (!unmeasured.isEmpty()) {
            warnings.accept("Nothing is derived for " + Wording.count(unmeasured.size(), "link")
                    + " with no length, such as " + unmeasured.get(0).inWords() + ".");
        }
    }

    private void warnIfIdle(Parameter<?> option, boolean idle, String what, Consumer<String> warnings) {
        if (idle && !moreLinksMayFollow) {
            warnings.accept("Every link has its own " + what + " in the file, so " + option + " changes none of them.");
        }
    }

    private void derive(DraftLink link, double km) {
        if (link.probability == null && failuresPerKm.isPresent()) {
            link.probability = Probabilities.ofTimes(HOURS_PER_YEAR, failuresPerKm.get() * km * repairHours);
        }
        if (link.cost == null && costPerKm.isPresent()) {
            link.cost = costPerKm.get() * km;
        }
    }

    private OptionalDouble kilometres(DraftLink link, Map<String, Position> positions) {
        String stated = link.attributes.get(ATTRIBUTE);
        if (stated != null) {
            if (!Numbers.looksNumeric(stated) || stated.startsWith("-") || stated.endsWith("%")) {
                throw new InputException(
                                "length " + Names.quote(stated) + " is not a distance", "Give a number of 0 or more.")
                        .atLine(link.line);
            }
            return OptionalDouble.of(Double.parseDouble(stated) * (link.lengthInKm ? 1 : kmPerUnit.orElse(1.0)));
        }
        Position from = positions.get(link.from.id);
        Position to = positions.get(link.to.id);
        // Plane coordinates are often pixels, so they count only when the user names their unit.
        if (from == null
                || to == null
                || from.isGeographic() != to.isGeographic()
                || (!from.isGeographic() && kmPerUnit.isEmpty())) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(from.distanceTo(to) * (from.isGeographic() ? 1 : kmPerUnit.orElseThrow()));
    }
}
