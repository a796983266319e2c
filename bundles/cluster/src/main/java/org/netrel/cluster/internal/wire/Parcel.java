package org.netrel.cluster.internal.wire;

import java.io.DataInput;
import java.io.IOException;

/**
 * One task: some pieces of a work.
 *
 * @param brief the digest of the work's brief
 * @param coordinator who sent it, so that it ends when the sender is gone
 * @param call what a request to stop names
 * @param threads how many each piece may use
 * @param seconds the time until the sender's limit, which may be infinite
 */
public record Parcel(
        String brief, String coordinator, String call, int threads, double seconds, int count, byte[] pieces) {
    public Message toMessage() {
        return new Message(Message.Kind.PARCEL, Wire.bytes(out -> {
            out.writeUTF(brief);
            out.writeUTF(coordinator);
            out.writeUTF(call);
            out.writeInt(threads);
            out.writeDouble(seconds);
            out.writeInt(count);
            Wire.writeBytes(pieces, out);
        }));
    }

    public static Parcel of(byte[] body) throws IOException {
        DataInput in = Wire.reading(body);
        return new Parcel(
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                in.readInt(),
                in.readDouble(),
                in.readInt(),
                Wire.readBytes(in));
    }
}
