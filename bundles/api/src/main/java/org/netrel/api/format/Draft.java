package org.netrel.api.format;

import java.util.Map;
import org.netrel.api.InputException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Receives what a {@link Format} finds in a file, in any order. Attributes are named and written as in the file, and
 * the map may be reused after the call. A link's id is its attribute {@code id}. A name may carry a unit, as in {@code
 * "length (ft)"}. Lines count from 1; 0 means unknown. A bad value throws {@link InputException}.
 */
@ProviderType
public interface Draft {
    /** The most nodes and links together that a file may hold. A small heap allows fewer. */
    int MOST_ELEMENTS = 20_000_000;

    /** The attribute for the id that a map gives a feature apart from its data. It serves if nothing else names it. */
    String FEATURE_ID = "feature id";

    /** Something that a format knows of its file. More may be added. */
    enum Trait {
        /** The file lists its nodes, so a link that ends elsewhere is an error. */
        LISTS_NODES,
        /** Every link of the file is one-way, as if reported by {@link #arc}. */
        DIRECTED,
        /** Each link is meant as written: opposite links are never merged, and a repeated id is an error. */
        AS_WRITTEN,
        /** x and y are longitude and latitude, provided that all of them lie on the Earth. */
        MAY_BE_DEGREES,
        /** A point in a number never separates thousands. */
        DECIMAL_POINT,
        /** If the links' ends are not the listed nodes' ids, they may be their places in the list, counted from 0. */
        ENDS_MAY_BE_PLACES,
        /** The directions that its links state hold, though the user does not ask for them. */
        ONE_WAY,
        /** The links are a matrix's entries, with any number in {@code value}. A two-way link stands for two entries. */
        MATRIX
    }

    void node(String id, Map<String, String> attributes, int line);

    /** A two-way link. */
    void link(String from, String to, Map<String, String> attributes, int line);

    /** A two-way link whose ends are among its attributes, under any names that a table's header could give them. */
    void link(Map<String, String> attributes, int line);

    /** A link that the file declares to be one-way. */
    void arc(String from, String to, Map<String, String> attributes, int line);

    /**
     * A feature of a map: a point is a node, and a line a link. The draft finds ids and ends among the attributes, or else
     * from where the features lie. Declare {@link Trait#MAY_BE_DEGREES} for longitude and latitude.
     *
     * @param geometry well-known text, such as {@code LINESTRING (10 50, 11 50.5)}; empty if the feature has none
     */
    void feature(String geometry, Map<String, String> attributes, int line);

    /** Traffic between two nodes, with its volume as it is written. */
    void demand(String from, String to, String volume, int line);

    /** A hazard, with the attributes that a row of a table of hazards has. */
    void hazard(Map<String, String> attributes, int line);

    /** A generating unit or pump, with the attributes that a row of a table of units has. */
    void unit(Map<String, String> attributes, int line);

    /** Says something of the network as a whole: see {@code Network.attributes()}. */
    void attribute(String key, String value);

    /** Starts a table of cells, whose header and meaning the draft works out. */
    Table table(Table.Layout layout);

    void declare(Trait trait);

    /** Names the network; by default it is named after the file. */
    void name(String name);

    /** Tells the user of something left out or assumed, in whole sentences. */
    void warn(String warning);

    /**
     * Words the warning for an attribute of the links, in case it goes unused. A format marks a link that passes one way
     * only with {@code directed} = {@code true}, and one that is switched off but could be used with {@code status} = {@code
     * out of service}; the draft honours these if the user asks.
     */
    default void warnIfUnused(String attribute, String warning) {}
}
