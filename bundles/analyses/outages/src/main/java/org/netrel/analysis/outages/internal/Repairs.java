package org.netrel.analysis.outages.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Modelling;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Scenarios;

/** How often each element goes down, by its probability and its time to repair. */
final class Repairs {
    private final Optional<Double> usual;
    private final List<String> lacking = new ArrayList<>();

    private Repairs(Arguments arguments) {
        usual = arguments.find(Modelling.REPAIR_HOURS);
    }

    /**
     * The failures a year of each element: 8766 q / mttr for those that can both work and fail, else 0.
     *
     * @throws InputException if one of those has no time to repair
     */
    static double[] frequencies(Problem problem, Arguments arguments) {
        Repairs repairs = new Repairs(arguments);
        Scenarios scenarios = new Scenarios(problem);
        Map<String, List<Link>> segments = segments(problem.stated());
        double[] frequencies = new double[problem.network().elementCount()];
        for (int number = 0; number < frequencies.length; number++) {
            Probability chance = scenarios.chance(number);
            if (chance.isUncertain()) {
                Element element = problem.element(number);
                List<Link> links = problem.kind(number) == Problem.Kind.HAZARD ? segments.get(element.id()) : null;
                frequencies[number] = links == null
                        ? repairs.frequency(element, Words.kind(problem, number), chance)
                        : chance.p()
                                * Stream.concat(Stream.of(element), links.stream())
                                        .mapToDouble(repairs::rateWhileUp)
                                        .sum();
            }
        }
        repairs.requireNoneLacking();
        return frequencies;
    }

    /** The links of each segment, by its id. */
    private static Map<String, List<Link>> segments(Network network) {
        Map<String, List<Link>> segments = new HashMap<>();
        network.hazards().stream()
                .filter(Hazard::isSegment)
                .forEach(segment -> segments.put(segment.id(), new ArrayList<>()));
        for (Link link : segments.isEmpty() ? List.<Link>of() : network.links()) {
            Hazard.namedBy(link).stream()
                    .map(segments::get)
                    .filter(Objects::nonNull)
                    .forEach(links -> links.add(link));
        }
        return segments;
    }

    /** A segment goes down when one of its links does while all are up. */
    private double rateWhileUp(Element cause) {
        return cause.probability()
                .filter(Probability::isUncertain)
                .map(own -> frequency(cause, "hazard", own) / own.p())
                .orElse(0.0);
    }

    private double frequency(Element element, String noun, Probability chance) {
        double hours = Field.MTTR.amount(element).orElse(usual.orElse(Double.NaN));
        if (Double.isNaN(hours)) {
            lacking.add(Elements.inWords(element, noun));
        } else if (hours == 0) {
            throw new InputException(
                    Elements.inWords(element, noun) + " is sometimes down, but is repaired in 0 hours",
                    "Give it a time to repair above 0.");
        }
        return Dimension.HOURS_PER_YEAR * chance.q() / hours;
    }

    private void requireNoneLacking() {
        if (!lacking.isEmpty()) {
            throw new InputException(
                    lacking.get(0) + (lacking.size() == 1 ? " has" : " and " + (lacking.size() - 1) + " more have")
                            + " no time to repair",
                    "Give " + Modelling.REPAIR_HOURS + " for all, or add a column mttr.");
        }
    }
}
