package org.netrel.cluster.internal.wire;

import java.io.DataInput;
import java.io.IOException;
import java.util.Map;
import org.netrel.api.Arguments;

/**
 * A brief as it travels.
 *
 * @param needs the version of the factory and of each plugin, as a {@link Catalogue} names them
 * @param network the network's digest; empty if there is none
 */
public record PackedBrief(
        String factory, Map<String, String> needs, String network, Arguments arguments, byte[] details) {
    public byte[] toBytes() {
        return Wire.bytes(out -> {
            Wire.writeText(factory, out);
            Wire.writeTexts(needs, out);
            Wire.writeText(network, out);
            ArgumentsCodec.write(arguments, out);
            Wire.writeBytes(details, out);
        });
    }

    public static PackedBrief of(byte[] bytes) throws IOException {
        DataInput in = Wire.reading(bytes);
        return new PackedBrief(
                Wire.readText(in), Wire.readTexts(in), Wire.readText(in), ArgumentsCodec.read(in), Wire.readBytes(in));
    }
}
