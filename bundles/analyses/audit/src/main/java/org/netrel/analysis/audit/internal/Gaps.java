package org.netrel.analysis.audit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.measure.Measure;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.SupplyUnit;
import org.netrel.api.network.WhatIf;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Lengths;
import org.netrel.kernel.model.Modelling;

/** What an audit lacks, and what the network holds that it does not use, each with the options that would mend it. */
final class Gaps {
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--([a-z]+(?:-[a-z]+)*)");

    /** @param id what is lacking or unused, for programs */
    record Gap(String id, String text, List<String> parameters) {
        /** The parameters are those that some advice names, so that the two cannot disagree. */
        static Gap of(String id, String fact, String advice) {
            return new Gap(
                    id,
                    (fact + " " + advice).strip(),
                    OPTION.matcher(advice)
                            .results()
                            .map(option -> option.group(1))
                            .distinct()
                            .toList());
        }

        Map<String, Object> fields() {
            return Report.object("id", id, "text", text, "parameter", parameters);
        }
    }

    private final Subject subject;
    private final Network network;
    private final List<Gap> missing = new ArrayList<>();
    private final List<Gap> unused = new ArrayList<>();
    private final boolean hasProbabilities;
    private final boolean hasRepairTimes;

    Gaps(Subject subject) {
        this.subject = subject;
        network = subject.network();
        hasRepairTimes = subject.arguments().has(Modelling.REPAIR_HOURS)
                || subject.elements().anyMatch(element -> Field.MTTR.of(element) != null);
        hasProbabilities = checkProbabilities();
        if (!hasRepairTimes) {
            lack(
                    "repair-times",
                    "Outages a year need the times to repair.",
                    "Give " + Modelling.REPAIR_HOURS + ", or add a column mttr.");
        }
        checkHazards();
        checkOtherMeasures();
        checkLinks();
    }

    private boolean checkProbabilities() {
        Task task = subject.task();
        try {
            // The network was read for an analysis that can do without, which lets a rate pass that gives no
            // probability.
            task.derive(network);
            task.problem();
            return true;
        } catch (InputException e) {
            boolean none = DefaultProbabilities.PARAMETERS.stream().noneMatch(subject.arguments()::has)
                    && subject.elements()
                            .allMatch(element -> element.probability().isEmpty());
            if (none && !hasRates()) {
                lack(
                        "probabilities",
                        "The reliability, who suffers and what matters need the probabilities of failure, and the network has none.",
                        adviceOnProbabilities());
            } else if (none && !hasRepairTimes) {
                lack(
                        "probabilities",
                        "The network's failure rates give probabilities only with times to repair.",
                        "Give " + Modelling.REPAIR_HOURS + ", or add a column mttr.");
            } else {
                lack("probabilities", "The reliability, who suffers and what matters are not known", e);
            }
            return false;
        }
    }

    private boolean hasRates() {
        return subject.elements()
                .anyMatch(element -> Field.ALL.stream().anyMatch(field -> field.isRate() && field.of(element) != null));
    }

    private String adviceOnProbabilities() {
        Lengths lengths = new Lengths(network, subject.arguments());
        boolean measured = network.links().stream()
                .anyMatch(link ->
                        !Double.isNaN(lengths.of(link)) && !lengths.unitOf(link).isEmpty());
        return "Give the share of the time that a link is down with " + DefaultProbabilities.LINK_Q + ", such as 0.001"
                + (measured ? ", or " + Modelling.FAILURES_PER_KM + " with " + Modelling.REPAIR_HOURS : "")
                + ", or add a column q.";
    }

    private void checkHazards() {
        List<String> struck = subject.arguments().find(WhatIf.DOWN_HAZARDS).orElse(List.of());
        long bare = Hazard.unlisted(network).stream()
                .filter(id -> !struck.contains(id))
                .count();
        if (bare > 0 && !subject.arguments().has(DefaultProbabilities.HAZARD_Q)) {
            lack(
                    "hazard-probabilities",
                    "The network names " + Subject.count((double) bare, "hazard")
                            + " with no probability. Such hazards are tried as failures, but the reliability leaves them out.",
                    "Give " + DefaultProbabilities.HAZARD_Q + ", or list them with theirs in --hazards FILE.");
        }
    }

    private void checkOtherMeasures() {
        Task task = subject.task();
        for (Measure other : task.run().plugins().all(Measure.class)) {
            Optional<String> claim = other.equals(task.measure()) ? Optional.empty() : other.unusedData(network);
            claim.ifPresent(words -> MeasureChoice.refusal(other, network, subject.arguments())
                    .filter(refusal -> !MeasureChoice.isUsers(subject))
                    .ifPresentOrElse(
                            refusal ->
                                    lack(other.id(), "The network's data for " + other.id() + " is not used", refusal),
                            () -> unused.add(Gap.of(other.id(), "", words))));
        }
    }

    private void checkLinks() {
        Set<String> given = subject.arguments().names();
        if (!given.contains("capacities")
                && network.links().stream().anyMatch(link -> Field.CAPACITY.of(link) != null)) {
            unused.add(Gap.of(
                    "capacities",
                    "The links' capacities are not used, so any working path is taken to be enough.",
                    "For supply and traffic, --capacities respects them."));
        }
        if (!network.aspects().contains(Aspect.ONE_WAY)
                && !given.contains("one-way")
                && network.links().stream()
                        .anyMatch(link ->
                                "true".equalsIgnoreCase(link.attributes().get(Network.DIRECTED)))) {
            unused.add(Gap.of(
                    "directions",
                    "Some links are one-way, but all are taken as two-way.",
                    "Give --one-way to follow their directions."));
        }
        if (!network.units().isEmpty() && !subject.task().measure().understands(SupplyUnit.ASPECT)) {
            unused.add(Gap.of(
                    "units",
                    "The supply units are not used by this measure.",
                    "Name one that counts them with --measure."));
        }
    }

    void lack(String id, String fact, String advice) {
        missing.add(Gap.of(id, fact, advice));
    }

    void lack(String id, String clause, NetrelException cause) {
        lack(id, clause + ", because " + cause.fault() + ".", cause.remedy());
    }

    boolean hasProbabilities() {
        return hasProbabilities;
    }

    /** Whether any is known. The analysis of outages says if some are not. */
    boolean hasRepairTimes() {
        return hasRepairTimes;
    }

    List<Gap> missing() {
        return missing;
    }

    List<Gap> unused() {
        return unused;
    }
}
