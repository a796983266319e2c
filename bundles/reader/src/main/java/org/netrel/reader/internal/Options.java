package org.netrel.reader.internal;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.Source;

/** The parameters of reading. */
final class Options {
    static final Parameter<String> FORMAT =
            Parameter.text("format", "The file's format; by default found from its content.");
    static final Parameter<String> ENCODING =
            Parameter.text("encoding", "The text's encoding, such as windows-1251; by default detected.");
    static final Parameter<Source> NODES =
            Parameter.input("nodes", "A table of nodes, with an id column and their probabilities or positions.");
    static final Parameter<List<Source>> LINKS =
            Parameter.inputs("links", "A further table of links, such as one of transformers; may be repeated.");
    static final Parameter<Source> DEMANDS =
            Parameter.input("demands", "The traffic between nodes: a table of from, to and volume, or a matrix.");
    static final Parameter<List<String>> MAP =
            Parameter.list("map", "What columns or attributes mean, such as from=Start,to=End,p=weight.");
    static final Parameter<Boolean> NO_HEADER = Parameter.flag("no-header", "The table's first row is data.");
    static final Parameter<String> DECIMAL = Parameter.choice(
            "decimal", "The decimal mark, where a number such as 1,234 leaves doubt.", "point", "comma");
    static final Parameter<Boolean> UNDIRECTED = Parameter.flag("undirected", "Read one-way arcs as two-way links.");
    static final Parameter<Boolean> ONE_WAY = Parameter.flag(
            "one-way", "Honour direction: a directed file's arcs, a table's rows, pumps and check valves.");
    static final Parameter<String> MERGE_ARCS = Parameter.choice(
            "merge-arcs", "Make one two-way link of opposite arcs, and its p of theirs.", "min", "mean", "product");
    static final Parameter<Boolean> KEEP_PARALLEL =
            Parameter.flag("keep-parallel", "Keep a link that is listed in both directions as two links.");
    static final Parameter<String> COORDINATES = Parameter.choice(
            "coordinates", "Whether x and y lie in a plane or are longitude and latitude.", "plane", "degrees");
    static final Parameter<Double> RANGE = Parameter.number(
            "range",
            "Link every two positioned nodes at most this far apart; kilometres for lat and lon.",
            0,
            Double.POSITIVE_INFINITY);

    static final Parameter<Boolean> CIRCUITS =
            Parameter.flag("circuits", "Make as many links of a row as its count of parallel circuits says.");
    static final Parameter<Boolean> AS_OPERATED = Parameter.flag(
            "as-operated", "Leave out open switches, closed pipes and whatever is marked out of service.");
    static final Parameter<List<String>> OUT_OF_SERVICE =
            Parameter.list("out-of-service", "As --as-operated, and leave out whatever has one of these statuses too.");
    static final Parameter<Boolean> LARGEST_COMPONENT =
            Parameter.flag("largest-component", "Leave out all but the connected part with the most nodes.");

    static final List<Parameter<?>> ALL = List.of(
            FORMAT,
            ENCODING,
            NODES,
            LINKS,
            DEMANDS,
            SideData.HAZARDS,
            SideData.VALVES,
            SideData.UNITS,
            MAP,
            NO_HEADER,
            DECIMAL,
            ONE_WAY,
            UNDIRECTED,
            MERGE_ARCS,
            KEEP_PARALLEL,
            CIRCUITS,
            AS_OPERATED,
            OUT_OF_SERVICE,
            LARGEST_COMPONENT,
            COORDINATES,
            MapLinks.SNAP.parameter(),
            RANGE);

    /** Those that describe the main network alone, and not a file of candidates. */
    private static final List<Parameter<?>> OF_MAIN = List.of(
            FORMAT,
            NODES,
            LINKS,
            DEMANDS,
            SideData.HAZARDS,
            SideData.VALVES,
            SideData.UNITS,
            RANGE,
            MapLinks.SNAP.parameter(),
            NO_HEADER,
            CIRCUITS,
            AS_OPERATED,
            OUT_OF_SERVICE,
            LARGEST_COMPONENT);

    private Options() {}

    static Arguments forFurtherFile(Arguments given) {
        Arguments rest = given;
        for (Parameter<?> option : OF_MAIN) {
            rest = rest.without(option);
        }
        return rest;
    }

    static void refuseContradictions(Arguments given) {
        boolean merges = given.has(MERGE_ARCS);
        if (given.get(ONE_WAY) && (merges || given.get(UNDIRECTED))) {
            throw new InputException(
                    ONE_WAY + " keeps arcs one-way, but " + (merges ? MERGE_ARCS : UNDIRECTED) + " makes them two-way",
                    "Give one of the two.");
        }
        if (merges && given.get(KEEP_PARALLEL)) {
            throw new InputException(
                    MERGE_ARCS + " makes one link of opposite arcs, but " + KEEP_PARALLEL + " keeps both",
                    "Give one of the two.");
        }
    }
}
