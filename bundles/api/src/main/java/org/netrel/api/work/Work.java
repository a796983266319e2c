package org.netrel.api.work;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.netrel.api.estimate.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something to do to many independent pieces, such as batches of samples or candidate designs. Hand it to a
 * {@link Distributor}, and keep the one object for all pieces of a search, so that workers prepare for it once.
 *
 * @param <P> a piece
 * @param <R> its result
 */
@ConsumerType
public interface Work<P, R> {
    /**
     * Does one piece on the calling thread; many threads may call at once. Unless the run is stopped, the result must
     * depend on the piece and the brief alone, so any seed belongs in one of them. A piece may be done more than once.
     *
     * @param run gives the plugins and the signal to stop; on another machine it has none of the user's arguments
     */
    R perform(P piece, Run run);

    /** The data from which a {@link WorkFactory} makes this work on another machine. Without it, the work stays here. */
    Optional<Brief> brief();

    void writePiece(P piece, DataOutput out) throws IOException;

    P readPiece(DataInput in) throws IOException;

    /** Writes a result so that {@link #readResult} gives back every bit of it. */
    void writeResult(R result, DataOutput out) throws IOException;

    R readResult(DataInput in) throws IOException;
}
