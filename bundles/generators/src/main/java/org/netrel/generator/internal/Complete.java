package org.netrel.generator.internal;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.network.Generator;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** A link between every two nodes. */
@Component
public final class Complete implements Generator {
    @Override
    public String id() {
        return "complete";
    }

    @Override
    public String description() {
        return "A link between every two nodes.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parts.NODES);
    }

    @Override
    public Network generate(Arguments arguments) {
        int nodes = arguments.get(Parts.NODES).intValue();
        Parts.requireAtMost(nodes * (nodes - 1.0) / 2, "links");
        return GraphModels.complete(nodes);
    }
}
