package org.netrel.api.engine;

import java.util.List;
import org.netrel.api.InputException;
import org.netrel.api.Source;

/** A network and the steps to take. The first step's arguments also say how to read the network. */
public record Pipeline(Source network, List<Step> steps) {
    public Pipeline {
        if (steps.isEmpty()) {
            throw new InputException("the pipeline has no steps", "Add one, such as {\"command\": \"analyse\"}.");
        }
        steps = List.copyOf(steps);
    }
}
