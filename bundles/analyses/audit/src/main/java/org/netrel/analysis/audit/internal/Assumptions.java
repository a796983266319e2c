package org.netrel.analysis.audit.internal;

import java.util.ArrayList;
import java.util.List;
import org.netrel.analysis.audit.internal.Inquiry.Question;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.WhatIf;
import org.netrel.kernel.model.Modelling;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.text.Wording;

/** What an audit's figures rest on, in plain words. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(Subject subject, Inquiry inquiry) {
        Network network = subject.network();
        Arguments arguments = subject.arguments();
        DefaultProbabilities defaults = DefaultProbabilities.of(arguments);
        String nodes = Names.plural(Words.nodeNoun(network));
        List<String> all = new ArrayList<>();
        for (Parameter<List<String>> down : List.of(WhatIf.DOWN_LINKS, WhatIf.DOWN_NODES, WhatIf.DOWN_HAZARDS)) {
            arguments
                    .find(down)
                    .ifPresent(names -> all.add("These " + down.name().substring("down-".length())
                            + " are down throughout: " + Wording.some(names) + "."));
        }

        arguments
                .find(Modelling.FAILURES_PER_KM)
                .ifPresent(rate -> all.add("Links with no probability or rate of their own fail " + Words.number(rate)
                        + " times a year for each kilometre."));
        defaults.link()
                .ifPresent(chance ->
                        all.add(down(arguments.has(Modelling.FAILURES_PER_KM) ? "Any other links" : "Links", chance)));
        defaults.node().ifPresent(chance -> all.add(down("Nodes", chance)));
        defaults.hazard().ifPresent(chance -> all.add(down("Hazards", chance).replace("down", "in force")));

        arguments
                .find(Modelling.REPAIR_HOURS)
                .ifPresent(hours ->
                        all.add("A repair takes " + Words.number(hours) + " hours, where the network gives no time."));
        long perfect = network.nodes().stream()
                .filter(node -> node.probability().isEmpty())
                .count();
        if (perfect > 0 && defaults.node().isEmpty()) {
            all.add((perfect == network.nodeCount()
                            ? "The " + nodes
                            : "Those " + nodes + " with no probability, " + Words.grouped((double) perfect)
                                    + " in all,")
                    + (arguments.get(Audit.WITH_NODES)
                            ? " are tried as failures, but otherwise never fail."
                            : " never fail; " + Audit.WITH_NODES + " tries them as single points of failure."));
        }
        if (inquiry.answer(Question.RESULT).isPresent()) {
            Network listed = defaults.hazard().isPresent() ? Hazard.listingAll(network) : network;
            long segments = listed.hazards().stream().filter(Hazard::isSegment).count();
            long hazards = listed.hazards().size() - segments;
            all.add(
                    hazards == 0
                            ? "Elements fail independently. No shared cause, such as a duct or a flood, is known; --hazards adds them."
                            : "Elements fail independently, except through " + Subject.count((double) hazards, "hazard")
                                    + ", each of which takes down all its members.");
            if (segments > 0) {
                all.add("A link that fails takes down all that its valves isolate, which is one of "
                        + Subject.count((double) segments, "segment") + ".");
            }
        }
        return all;
    }

    private static String down(String elements, Probability chance) {
        return elements + " with no probability of their own are down " + Words.number(100 * chance.q())
                + "% of the time.";
    }
}
