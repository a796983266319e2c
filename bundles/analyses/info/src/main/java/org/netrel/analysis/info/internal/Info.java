package org.netrel.analysis.info.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.NamedPlugin;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.report.Words;
import org.osgi.service.component.annotations.Component;

/** Says what was read, and where a single failure splits the network. */
@Component
public final class Info extends NamedPlugin implements Analysis {
    private static final int MOST_NAMED = 8;

    public Info() {
        super("info", "What was read: size, components, bridges, cut nodes and hazards.");
    }

    @Override
    public boolean usesMeasure() {
        return false;
    }

    @Override
    public List<String> examples() {
        return List.of("info backbone.graphml", "info zoo/*.gml --json");
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    @Override
    public Report perform(Task task) {
        Network network = task.network();
        task.run().progress("finding bridges and cut nodes", 0);
        WeakPoints weak = WeakPoints.of(network);
        long linksWithP = network.links().stream()
                .filter(link -> link.probability().isPresent())
                .count();
        long nodesWithP = network.nodes().stream()
                .filter(node -> node.probability().isPresent())
                .count();
        long positioned = network.nodes().stream()
                .filter(node -> node.position().isPresent())
                .count();
        List<Node> sinks = network.nodes().stream().filter(Node::isSink).toList();
        Report.Builder report = Report.builder()
                .field("components", weak.components())
                .field("bridges", weak.bridges().size())
                .field("cutNodes", weak.cutNodes().size())
                .field("bridgeIds", weak.bridges().stream().map(Link::id).toList())
                .field("cutNodeIds", weak.cutNodes().stream().map(Node::id).toList())
                .field("sinks", sinks.stream().map(Node::id).toList())
                .field("linksWithProbability", linksWithP)
                .field("nodesWithProbability", nodesWithP)
                .field("nodesWithPosition", positioned)
                .row("Network", network.name())
                .row(
                        "Nodes",
                        network.nodeCount() + " (" + nodesWithP + " with a probability, " + positioned
                                + " with a position)")
                .row("Links", network.linkCount() + " (" + linksWithP + " with a probability)")
                .row("Components", Integer.toString(weak.components()))
                .row("Bridges", counted(weak.bridges(), link -> Words.ends(network, link)))
                .row("Cut nodes", counted(weak.cutNodes(), Words::name));
        if (!sinks.isEmpty()) {
            report.row("Sinks", counted(sinks, Words::name));
        }
        if (!network.units().isEmpty()) {
            report.field("units", network.units().size()).row("Units", counted(network.units(), SupplyUnit::id));
        }
        if (network.aspects().contains(Aspect.ONE_WAY)) {
            long oneWay = IntStream.range(0, network.linkCount())
                    .filter(network::isOneWay)
                    .count();
            report.field("oneWayLinks", oneWay)
                    .row("One-way links", oneWay + "; components, bridges and cut nodes take no account of direction");
        }
        new HazardList(network, weak.components(), task.run()).addTo(report);
        return report.build();
    }

    static <T> String counted(List<T> items, Function<T, String> name) {
        String named = items.stream().limit(MOST_NAMED).map(name).collect(Collectors.joining(", "));
        return items.isEmpty() ? "0" : items.size() + ": " + named + (items.size() > MOST_NAMED ? ", ..." : "");
    }
}
