package org.netrel.kernel.search;

import java.util.Iterator;
import java.util.Optional;
import java.util.SplittableRandom;
import org.netrel.api.LimitException;
import org.netrel.kernel.design.Genome;

/** The designs that a search may choose among, and the ways from one to another. */
public interface Space {
    boolean allows(Genome genome);

    /** An allowed design, which is kept if there is no time for any evaluation. */
    Genome fallback();

    /** An allowed design at random. */
    Genome random(SplittableRandom random);

    /** An allowed design like one that may not be; empty if none was found. */
    Optional<Genome> repair(Genome genome, SplittableRandom random);

    /** Allowed designs near one, in the order to try them. */
    Iterator<Genome> neighbours(Genome genome, SplittableRandom random);

    /** A child of two parents. It need not be allowed, since it is repaired. */
    Genome cross(Genome mother, Genome father, SplittableRandom random);

    /** A design that is changed a little. It need not be allowed either. */
    Genome mutate(Genome parent, SplittableRandom random);

    /** Builds good designs to start from, and hands each to the search to {@link DesignSearch#climb} from. */
    void start(DesignSearch search);

    /** After {@link #start}, whether a genetic search is likely to find better. */
    default boolean needsBreeding() {
        return true;
    }

    /**
     * Tries or rules out every design.
     *
     * @param insisted whether the user asked for this; otherwise it is done only where it looks cheap
     * @return whether it came to the end
     * @throws LimitException if it is insisted on and hopeless
     */
    boolean exhaust(DesignSearch search, boolean insisted);
}
