package org.netrel.sample.faulty;

import java.util.concurrent.Semaphore;
import org.netrel.api.analysis.Ranking;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Components that never come to life. */
public final class Unready {
    private Unready() {}

    /** Its constructor throws. */
    @Component(service = Ranking.class)
    public static final class Stillborn extends Blank {
        public Stillborn() {
            throw new IllegalStateException("no licence key");
        }
    }

    /** It needs a service that nothing provides. */
    @Component(service = Ranking.class)
    public static final class Needy extends Blank {
        @Reference
        Semaphore absent;
    }

    abstract static class Blank implements Ranking {
        @Override
        public String id() {
            return "blank";
        }

        @Override
        public String description() {
            return "Scores nothing.";
        }

        @Override
        public double[] scores(Network network) {
            return new double[network.nodeCount()];
        }
    }
}
