package org.netrel.kernel.design;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.netrel.api.Source;
import org.netrel.api.analysis.Task;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;

/** Links that an optimiser makes up. */
public final class NewLinks {
    private NewLinks() {}

    /**
     * New links between a network's nodes, with the probabilities and costs that the user's options derive from their
     * lengths. Reading is what derives them, so the links take the same way in as those of a file.
     */
    public static List<Link> measured(Task task, Network network, List<Link> links) {
        if (links.isEmpty() || task.run().arguments().names().stream().noneMatch(name -> name.endsWith("-per-km"))) {
            return links;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            task.writerOf(network.withLinks(links)).write("json", bytes, task::warn);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return task.read(Source.ofBytes(task.source().name(), bytes.toByteArray()))
                .links();
    }
}
