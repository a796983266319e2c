package org.netrel.cluster.internal.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Probability;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;

/** A network with every bit of its numbers. No file format serves: each gives only one of p and q. */
public final class NetworkCodec {
    private NetworkCodec() {}

    public static void write(Network network, DataOutput out) throws IOException {
        Wire.writeText(network.name(), out);
        Wire.writeList(network.nodes(), out, NetworkCodec::writeNode);
        Wire.writeList(network.links(), out, (link, ignored) -> {
            Wire.writeText(link.id(), out);
            out.writeInt(network.indexOf(link.from()).orElseThrow());
            out.writeInt(network.indexOf(link.to()).orElseThrow());
            writeCommon(link, out);
            out.writeDouble(link.cost().orElse(Double.NaN));
            out.writeBoolean(link.isExisting());
        });
    }

    public static Network read(DataInput in) throws IOException {
        Network.Builder network = Network.builder(Wire.readText(in));
        List<Node> nodes = Wire.readList(in, NetworkCodec::readNode);
        nodes.forEach(network::add);
        Wire.readList(in, ignored -> readLink(nodes, in)).forEach(network::add);
        return network.build();
    }

    private static Link readLink(List<Node> nodes, DataInput in) throws IOException {
        Link.Builder link = Link.builder(
                        Wire.readText(in),
                        nodes.get(in.readInt()).id(),
                        nodes.get(in.readInt()).id())
                .probability(readProbability(in))
                .group(Wire.readOptional(in, Wire::readText))
                .attributes(Wire.readTexts(in));
        double cost = in.readDouble();
        return link.cost(Double.isNaN(cost) ? null : cost)
                .existing(in.readBoolean())
                .build();
    }

    private static void writeNode(Node node, DataOutput out) throws IOException {
        Wire.writeText(node.id(), out);
        writeCommon(node, out);
        Wire.writeOptional(node.label(), out, Wire::writeText);
        Wire.writeOptional(node.position(), out, (position, ignored) -> {
            out.writeDouble(position.x());
            out.writeDouble(position.y());
            out.writeDouble(position.z());
            out.writeBoolean(position.isGeographic());
        });
        out.writeBoolean(node.isSensor());
        out.writeBoolean(node.isRelay());
        out.writeBoolean(node.isSink());
    }

    private static Node readNode(DataInput in) throws IOException {
        return Node.builder(Wire.readText(in))
                .probability(readProbability(in))
                .group(Wire.readOptional(in, Wire::readText))
                .attributes(Wire.readTexts(in))
                .label(Wire.readOptional(in, Wire::readText))
                .position(Wire.readOptional(in, NetworkCodec::readPosition))
                .sensor(in.readBoolean())
                .relay(in.readBoolean())
                .sink(in.readBoolean())
                .build();
    }

    private static Position readPosition(DataInput in) throws IOException {
        double x = in.readDouble();
        double y = in.readDouble();
        double z = in.readDouble();
        return in.readBoolean() ? Position.geographic(y, x) : Position.of(x, y, z);
    }

    private static void writeCommon(Element element, DataOutput out) throws IOException {
        Wire.writeOptional(element.probability(), out, (probability, ignored) -> {
            out.writeDouble(probability.p());
            out.writeDouble(probability.q());
        });
        Wire.writeOptional(element.group(), out, Wire::writeText);
        Wire.writeTexts(element.attributes(), out);
    }

    private static @Nullable Probability readProbability(DataInput in) throws IOException {
        return Wire.readOptional(in, ignored -> Probability.of(in.readDouble(), in.readDouble()));
    }
}
