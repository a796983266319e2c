package org.netrel.cluster.internal.dispatch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.netrel.api.Plugin;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.Network;
import org.netrel.api.work.Brief;
import org.netrel.api.work.Work;
import org.netrel.api.work.WorkFactory;

/** Work whose results are easy to check, and the factory that makes it again. It throws on a negative piece. */
final class Squares implements Work<Long, Long>, WorkFactory {
    private final Brief brief;
    private final long nanosEach;
    private final AtomicLong performed = new AtomicLong();

    /** Each piece takes about some time, asleep. */
    Squares(long nanosEach, Network network, Plugin... needed) {
        this.nanosEach = nanosEach;
        brief = Brief.of("squares", List.of(needed)).withNetwork(network);
    }

    /** How many pieces this object has done. */
    long performed() {
        return performed.get();
    }

    @Override
    public Long perform(Long piece, Run run) {
        if (piece < 0) {
            throw new IllegalArgumentException("negative piece " + piece);
        }
        if (nanosEach > 0) {
            java.util.concurrent.locks.LockSupport.parkNanos(nanosEach * (piece % 3));
        }
        performed.incrementAndGet();
        return run.isStopped() ? -1 : piece * piece;
    }

    @Override
    public Optional<Brief> brief() {
        return Optional.of(brief);
    }

    @Override
    public String id() {
        return "squares";
    }

    @Override
    public Work<?, ?> create(Brief received) {
        return this;
    }

    @Override
    public void writePiece(Long piece, DataOutput out) throws IOException {
        out.writeLong(piece);
    }

    @Override
    public Long readPiece(DataInput in) throws IOException {
        return in.readLong();
    }

    @Override
    public void writeResult(Long result, DataOutput out) throws IOException {
        writePiece(result, out);
    }

    @Override
    public Long readResult(DataInput in) throws IOException {
        return readPiece(in);
    }
}
