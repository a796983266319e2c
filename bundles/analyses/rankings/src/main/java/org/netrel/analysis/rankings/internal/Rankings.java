package org.netrel.analysis.rankings.internal;

import org.netrel.api.analysis.Ranking;
import org.netrel.api.network.Network;
import org.netrel.kernel.text.NamedPlugin;
import org.osgi.service.component.annotations.Component;

/** The bundled rankings. */
public final class Rankings {
    private Rankings() {}

    /** By neighbours. */
    @Component
    public static final class Degree extends NamedPlugin implements Ranking {
        public Degree() {
            super("degree", "The number of neighbours.");
        }

        @Override
        public double[] scores(Network network) {
            return Centralities.degree(network);
        }
    }

    /** By distance to the others. */
    @Component
    public static final class Closeness extends NamedPlugin implements Ranking {
        public Closeness() {
            super("closeness", "The inverse of the mean number of hops to the other nodes.");
        }

        @Override
        public double[] scores(Network network) {
            return Centralities.closeness(network);
        }
    }

    /** By shortest paths. */
    @Component
    public static final class Betweenness extends NamedPlugin implements Ranking {
        public Betweenness() {
            super("betweenness", "The shortest paths between other nodes that pass through it.");
        }

        @Override
        public double[] scores(Network network) {
            return PathShares.of(Centralities.searchable(network, "betweenness"));
        }
    }

    /** By the neighbours' own scores. */
    @Component
    public static final class Eigenvector extends NamedPlugin implements Ranking {
        public Eigenvector() {
            super("eigenvector", "High for a node whose neighbours score high.");
        }

        @Override
        public double[] scores(Network network) {
            return LeadingVector.of(network);
        }
    }

    /** By depth in the network's core. */
    @Component
    public static final class KCore extends NamedPlugin implements Ranking {
        public KCore() {
            super("k-core", "The greatest k such that it is among nodes that each have k neighbours there.");
        }

        @Override
        public double[] scores(Network network) {
            return Centralities.coreness(network);
        }
    }

    /** By place in the set that tips the network. */
    @Component
    public static final class MajorityCascade extends NamedPlugin implements Ranking {
        public MajorityCascade() {
            super(
                    "majority-cascade",
                    "A greedy set that tips the whole network when nodes follow most of their neighbours; 0 outside it.");
        }

        @Override
        public double[] scores(Network network) {
            return Cascade.seedScores(network);
        }
    }
}
