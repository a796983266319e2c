package org.netrel.cluster.internal.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;

/** A network with every bit of its numbers. No file format serves: each gives only one of p and q. */
public final class NetworkCodec {
    private NetworkCodec() {}

    public static void write(Network network, DataOutput out) throws IOException {
        Wire.writeText(network.name(), out);
        Wire.writeList(List.copyOf(network.aspects()), out, (aspect, ignored) -> {
            Wire.writeText(aspect.id(), out);
            Wire.writeText(aspect.description(), out);
        });
        Wire.writeTexts(network.attributes(), out);
        Wire.writeList(network.demands(), out, (demand, ignored) -> {
            Wire.writeText(demand.from(), out);
            Wire.writeText(demand.to(), out);
            out.writeDouble(demand.volume());
        });
        Wire.writeList(network.hazards(), out, (hazard, ignored) -> writeElement(hazard.cause(), out));
        Wire.writeList(network.units(), out, (unit, ignored) -> writeElement(unit.plant(), out));
        Wire.writeList(network.nodes(), out, NetworkCodec::writeElement);
        Wire.writeList(network.links(), out, (link, ignored) -> {
            out.writeInt(network.indexOf(link.from()).orElseThrow());
            out.writeInt(network.indexOf(link.to()).orElseThrow());
            writeElement(link, out);
        });
    }

    public static Network read(DataInput in) throws IOException {
        Network.Builder network = Network.builder(Wire.readText(in));
        Wire.readList(in, ignored -> new Aspect(Wire.readText(in), Wire.readText(in)))
                .forEach(network::aspect);
        Wire.readTexts(in).forEach(network::attribute);
        Wire.readList(in, ignored -> new Demand(Wire.readText(in), Wire.readText(in), in.readDouble()))
                .forEach(network::add);
        Wire.readList(in, ignored -> new Hazard(readNode(in))).forEach(network::add);
        Wire.readList(in, ignored -> new SupplyUnit(readNode(in))).forEach(network::add);
        List<Node> nodes = Wire.readList(in, ignored -> readNode(in));
        nodes.forEach(network::add);
        Wire.readList(in, ignored -> {
                    String from = nodes.get(in.readInt()).id();
                    String to = nodes.get(in.readInt()).id();
                    return Elements.set(Link.builder(Wire.readText(in), from, to), readValues(in))
                            .attributes(Wire.readTexts(in))
                            .build();
                })
                .forEach(network::add);
        return network.build();
    }

    private static Node readNode(DataInput in) throws IOException {
        return Elements.set(Node.builder(Wire.readText(in)), readValues(in))
                .attributes(Wire.readTexts(in))
                .build();
    }

    private static void writeElement(Element element, DataOutput out) throws IOException {
        Wire.writeText(element.id(), out);
        Map<Field, Object> values = Elements.values(element);
        out.writeByte(values.size());
        for (Map.Entry<Field, Object> entry : values.entrySet()) {
            out.writeByte(Field.ALL.indexOf(entry.getKey()));
            switch (entry.getKey().kind()) {
                case TEXT -> Wire.writeText((String) entry.getValue(), out);
                case FLAG -> out.writeBoolean((Boolean) entry.getValue());
                default -> out.writeDouble((Double) entry.getValue());
            }
        }
        Wire.writeTexts(element.attributes(), out);
    }

    private static Map<Field, Object> readValues(DataInput in) throws IOException {
        Map<Field, Object> values = new EnumMap<>(Field.class);
        for (int count = in.readUnsignedByte(); count > 0; count--) {
            Field field = Field.ALL.get(in.readUnsignedByte());
            values.put(
                    field,
                    switch (field.kind()) {
                        case TEXT -> Wire.readText(in);
                        case FLAG -> in.readBoolean();
                        default -> in.readDouble();
                    });
        }
        return values;
    }
}
