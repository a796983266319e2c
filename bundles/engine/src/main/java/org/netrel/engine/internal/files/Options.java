package org.netrel.engine.internal.files;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.Source;
import org.netrel.api.engine.Step;
import org.netrel.api.network.DefaultProbabilities;

/** The parameters of reading. */
final class Options {
    static final Parameter<String> FORMAT =
            Parameter.text("format", "The file's format; by default found from its content.");
    static final Parameter<String> ENCODING =
            Parameter.text("encoding", "The text's encoding, such as windows-1251; by default detected.");
    static final Parameter<Source> NODES =
            Parameter.input("nodes", "A table of nodes, with an id column and their probabilities or positions.");
    static final Parameter<List<String>> MAP =
            Parameter.list("map", "What columns or attributes mean, such as from=Start,to=End,p=weight.");
    static final Parameter<Boolean> NO_HEADER = Parameter.flag("no-header", "The table's first row is data.");
    static final Parameter<String> DECIMAL = Parameter.choice(
            "decimal", "The decimal mark, where a number such as 1,234 leaves doubt.", "point", "comma");
    static final Parameter<Boolean> UNDIRECTED = Parameter.flag("undirected", "Read one-way arcs as two-way links.");
    static final Parameter<Boolean> KEEP_PARALLEL =
            Parameter.flag("keep-parallel", "Keep a link that is listed in both directions as two links.");
    static final Parameter<String> COORDINATES = Parameter.choice(
            "coordinates", "Whether x and y lie in a plane or are longitude and latitude.", "plane", "degrees");
    static final Parameter<Double> RANGE =
            amount("range", "Link every two positioned nodes at most this far apart; kilometres for lat and lon.");
    static final Parameter<Double> FAILURES_PER_KM =
            amount("failures-per-km", "Failures per kilometre and year, for links that have no probability.");
    static final Parameter<Double> REPAIR_HOURS =
            amount("repair-hours", "Hours to repair, for --failures-per-km and for an mtbf with no mttr.");
    static final Parameter<Double> COST_PER_KM =
            amount("cost-per-km", "Cost of a kilometre, for links that have no cost.");
    static final Parameter<String> LENGTH_UNIT = Parameter.choice(
            "length-unit",
            "The unit of x, y and lengths that name none; lengths are in km by default.",
            "km",
            "m",
            "mi",
            "ft");

    static final List<Parameter<?>> ALL = List.of(
            FORMAT,
            ENCODING,
            NODES,
            MAP,
            NO_HEADER,
            DECIMAL,
            UNDIRECTED,
            KEEP_PARALLEL,
            COORDINATES,
            RANGE,
            FAILURES_PER_KM,
            REPAIR_HOURS,
            COST_PER_KM,
            LENGTH_UNIT);

    private Options() {}

    private static Parameter<Double> amount(String name, String description) {
        return Parameter.number(name, description, 0, Double.POSITIVE_INFINITY);
    }

    /** Whether the file is read for an optimiser, which may make up links of its own. */
    static boolean isForOptimiser(Arguments arguments) {
        return arguments.has(Step.OPTIMISER);
    }

    /** Whether the user gave a probability for links that have none. */
    static boolean hasLinkDefault(Arguments arguments) {
        return arguments.has(DefaultProbabilities.LINK_P) || arguments.has(DefaultProbabilities.LINK_Q);
    }
}
