package org.netrel.engine.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.WhatIf;

/** Warns where the nodes that a user named are probably not what was meant. */
final class NamedNodes {
    private NamedNodes() {}

    /** Checks each list of nodes among the parameters. */
    static void check(Network network, List<Parameter<?>> parameters, Arguments arguments, Consumer<String> warnings) {
        for (Parameter<?> parameter : parameters) {
            if (parameter.type() == Parameter.Type.NODES
                    && arguments.has(parameter)
                    && arguments.get(parameter) instanceof List<?> names) {
                checkLabels(network, parameter, names, warnings);
            }
        }
        if (parameters.contains(Measure.TERMINALS) && arguments.has(Measure.TERMINALS)) {
            int[] terminals = network.resolve(arguments.get(Measure.TERMINALS));
            if (terminals.length == 1) {
                String only = Names.quote(network.node(terminals[0]).id());
                warnings.accept("There is only one terminal, " + only
                        + ", and it needs no link to reach itself. Name two or more, with"
                        + " commas and no spaces between them; for how many nodes reach this one, name it with "
                        + Measure.SINKS + ".");
            }
        }
    }

    private static void checkLabels(Network network, Parameter<?> parameter, List<?> names, Consumer<String> warnings) {
        Set<?> named = Set.copyOf(names);
        for (Node other : network.nodes()) {
            String name = other.label().filter(named::contains).orElse(null);
            OptionalInt byId = name == null ? OptionalInt.empty() : network.indexOf(name);
            if (name != null
                    && byId.isPresent()
                    && !network.node(byId.getAsInt()).label().equals(other.label())) {
                warnings.accept(parameter + ": " + Names.quote(name)
                        + " is one node's id and another's label, and names are taken as ids first."
                        + " The node with that label has the id " + Names.quote(other.id()) + ".");
                return;
            }
        }
    }

    /** Warns of nodes that the measure takes as perfect, though the file says that they fail. */
    static void checkPerfect(Network asRead, Problem problem, Consumer<String> warnings) {
        List<String> failing = IntStream.range(0, problem.stated().nodeCount())
                .filter(node -> problem.probability(node).q() == 0
                        && !problem.origin()
                                .filter(origin ->
                                        WhatIf.isDown(problem.network().node(node), origin.arguments()))
                                .isPresent())
                .mapToObj(node -> problem.network().node(node).id())
                .filter(id -> asRead.indexOf(id).stream()
                        .anyMatch(node -> asRead.node(node)
                                .probability()
                                .filter(own -> own.q() > 0)
                                .isPresent()))
                .toList();
        if (!failing.isEmpty()) {
            warnings.accept("Sinks never fail, so the probability of " + Names.quote(failing.get(0))
                    + (failing.size() > 1 ? " and " + (failing.size() - 1) + " more" : "")
                    + " is not used. To count it, link a new sink to that node with p = 1.");
        }
    }
}
