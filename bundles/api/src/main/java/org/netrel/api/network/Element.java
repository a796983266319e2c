package org.netrel.api.network;

import java.util.Map;
import java.util.Optional;
import org.netrel.api.Probability;

/** A node or a link: something that can fail. */
public sealed interface Element permits Node, Link {
    /** Text, unique among the network's elements of the same kind. */
    String id();

    /** The element's own probability, if it has one. */
    Optional<Probability> probability();

    /** The class of equipment that it belongs to, for importance and budgets. */
    Optional<String> group();

    /** Further attributes from the file, as text, by lower-case name: for example {@code radius} or {@code length}. */
    Map<String, String> attributes();
}
