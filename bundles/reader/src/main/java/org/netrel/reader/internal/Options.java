package org.netrel.reader.internal;

import java.util.List;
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
    static final Parameter<Source> DEMANDS =
            Parameter.input("demands", "The traffic between nodes: a table of from, to and volume, or a matrix.");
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
    static final Parameter<Double> RANGE = Parameter.number(
            "range",
            "Link every two positioned nodes at most this far apart; kilometres for lat and lon.",
            0,
            Double.POSITIVE_INFINITY);

    static final List<Parameter<?>> ALL = List.of(
            FORMAT,
            ENCODING,
            NODES,
            DEMANDS,
            SideData.HAZARDS,
            SideData.VALVES,
            SideData.UNITS,
            MAP,
            NO_HEADER,
            DECIMAL,
            UNDIRECTED,
            KEEP_PARALLEL,
            COORDINATES,
            RANGE);

    private Options() {}
}
