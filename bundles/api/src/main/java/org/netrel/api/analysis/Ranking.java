package org.netrel.api.analysis;

import org.netrel.api.Plugin;
import org.netrel.api.network.Network;
import org.osgi.annotation.versioning.ConsumerType;

/** Scores nodes by topology alone, as a quick guess at which matter. */
@ConsumerType
public interface Ranking extends Plugin {
    /** A score for each node, by number; the higher, the more central. */
    double[] scores(Network network);
}
