package org.netrel.generator.internal;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.Generator;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** Barabási and Albert's preferential attachment. */
@Component
public final class ScaleFree implements Generator {
    private static final Parameter<Long> ATTACH = Parameter.integer(
                    "attach", "The links that each new node brings.", 1, 1000)
            .withDefault("2");

    @Override
    public String id() {
        return "scale-free";
    }

    @Override
    public String description() {
        return "Nodes join one by one and prefer to link to well-linked ones.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parts.NODES, ATTACH, Run.SEED);
    }

    @Override
    public Network generate(Arguments arguments) {
        int nodes = arguments.get(Parts.NODES).intValue();
        int attach = arguments.get(ATTACH).intValue();
        if (nodes <= attach) {
            throw new InputException(
                    nodes + " nodes are too few for " + ATTACH + " " + attach, "Give more nodes than that.");
        }
        Parts.requireAtMost((double) nodes * attach, "links");
        return GraphModels.scaleFree(nodes, attach, arguments.get(Run.SEED));
    }
}
