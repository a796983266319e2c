package org.netrel.cluster.internal.grid;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.netrel.cluster.internal.wire.Message;
import org.netrel.cluster.internal.wire.Wire;

/** The only task that Hazelcast ever carries: a message's bytes. The receiver supplies the code that answers them. */
final class Envelope implements Callable<byte[]>, IdentifiedDataSerializable {
    static final int FACTORY = 1;

    private final UnaryOperator<Message> receiver;
    private Message request;

    private Envelope(Message request, UnaryOperator<Message> receiver) {
        this.request = request;
        this.receiver = receiver;
    }

    static Envelope holding(Message request) {
        return new Envelope(request, UnaryOperator.identity());
    }

    /** One for Hazelcast to read a request into. */
    static Envelope addressedTo(UnaryOperator<Message> receiver) {
        return new Envelope(Message.of(Message.Kind.UNKNOWN), receiver);
    }

    @Override
    public byte[] call() {
        return Wire.bytes(receiver.apply(request)::write);
    }

    @Override
    public int getFactoryId() {
        return FACTORY;
    }

    @Override
    public int getClassId() {
        return 1;
    }

    @Override
    public void writeData(ObjectDataOutput out) throws IOException {
        request.write(out);
    }

    @Override
    public void readData(ObjectDataInput in) throws IOException {
        request = Message.read(in);
    }
}
