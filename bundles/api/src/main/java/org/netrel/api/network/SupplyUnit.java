package org.netrel.api.network;

import java.util.Objects;
import org.netrel.api.InputException;
import org.netrel.api.Names;

/**
 * A generating unit or pump, which fails by itself. Where a network has any, they replace the nodes' own supply. A measure
 * that understands {@link #ASPECT} is bound to a network in which each is a further node, joined to its own by a link
 * that never fails; other measures do not see them.
 *
 * @param plant its id, probability and attributes, among them its {@code supply} and the id of its {@link #NODE}
 */
public record SupplyUnit(Node plant) {
    public static final Aspect ASPECT = new Aspect("units", "supply units");

    /** The attribute with the id of the node that a unit feeds. */
    public static final String NODE = "feeds";

    public SupplyUnit {
        if (!plant.attributes().containsKey(NODE)) {
            throw new InputException("the unit " + Names.quote(plant.id()) + " has no node", "Name the node it feeds.");
        }
    }

    public String id() {
        return plant.id();
    }

    /** The id of the node that it feeds. */
    public String node() {
        return Objects.requireNonNull(plant.attributes().get(NODE));
    }
}
