package org.netrel.analysis.rankings.internal;

import org.netrel.api.analysis.Ranking;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** The rankings that are one call of a library. */
public final class Rankings {
    private Rankings() {}

    /** A ranking with a fixed id and description. */
    public abstract static class Named implements Ranking {
        private final String id;
        private final String description;

        Named(String id, String description) {
            this.id = id;
            this.description = description;
        }

        @Override
        public final String id() {
            return id;
        }

        @Override
        public final String description() {
            return description;
        }
    }

    /** By neighbours. */
    @Component(service = Ranking.class)
    public static final class Degree extends Named {
        public Degree() {
            super("degree", "The number of neighbours.");
        }

        @Override
        public double[] scores(Network network) {
            return Centralities.degree(network);
        }
    }

    /** By distance to the others. */
    @Component(service = Ranking.class)
    public static final class Closeness extends Named {
        public Closeness() {
            super("closeness", "The inverse of the mean number of hops to the other nodes.");
        }

        @Override
        public double[] scores(Network network) {
            return Centralities.closeness(network);
        }
    }

    /** By shortest paths. */
    @Component(service = Ranking.class)
    public static final class Betweenness extends Named {
        public Betweenness() {
            super("betweenness", "The shortest paths between other nodes that pass through it.");
        }

        @Override
        public double[] scores(Network network) {
            return Centralities.betweenness(network);
        }
    }

    /** By the neighbours' own scores. */
    @Component(service = Ranking.class)
    public static final class Eigenvector extends Named {
        public Eigenvector() {
            super("eigenvector", "High for a node whose neighbours score high.");
        }

        @Override
        public double[] scores(Network network) {
            return Centralities.eigenvector(network);
        }
    }

    /** By depth in the network's core. */
    @Component(service = Ranking.class)
    public static final class KCore extends Named {
        public KCore() {
            super("k-core", "The greatest k such that it is among nodes that each have k neighbours there.");
        }

        @Override
        public double[] scores(Network network) {
            return Centralities.coreness(network);
        }
    }

    /** By place in the set that tips the network. */
    @Component(service = Ranking.class)
    public static final class MajorityCascade extends Named {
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
