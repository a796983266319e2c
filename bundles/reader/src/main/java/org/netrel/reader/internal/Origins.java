package org.netrel.reader.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.netrel.api.NetrelException;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;

/** Adds to the fault of a node or link where it stands. It keeps only the places, so that the draft can be freed. */
final class Origins implements BiFunction<NetrelException, Element, NetrelException> {
    private final String[] ids;
    private final String[] files;
    private final int[] lines;
    private final int nodeCount;

    Origins(Network network, DraftNodes nodes, List<DraftLink> links, String nodeFile) {
        nodeCount = network.nodeCount();
        ids = new String[network.elementCount()];
        files = new String[ids.length];
        lines = new int[ids.length];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = network.element(i).id();
            int line = i < nodeCount ? nodes.lineOf(ids[i]) : links.get(i - nodeCount).line;
            files[i] = i >= nodeCount ? links.get(i - nodeCount).file.name : line < 0 ? nodeFile : "";
            lines[i] = Math.abs(line);
        }
    }

    @Override
    public NetrelException apply(NetrelException fault, Element element) {
        int first = element instanceof Link ? nodeCount : 0;
        List<String> kin = Arrays.asList(ids).subList(first, element instanceof Link ? ids.length : nodeCount);
        int place = kin.indexOf(element.id());
        place = place < 0 ? kin.indexOf(Circuits.rowOf(element.id())) : place;
        if (place < 0) {
            return fault;
        }
        String file = files[first + place];
        return (file.isEmpty() ? fault : fault.inFile(file)).atLine(lines[first + place]);
    }
}
