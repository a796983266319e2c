package org.netrel.kernel.bounds;

import java.util.List;
import java.util.stream.Stream;
import org.netrel.api.Probability;

/** Bounds on a route, and cuts that it needs, which may overlap. */
public record Finding(Bracket bracket, List<Cut> cuts) {
    public static Finding exactly(Probability probability) {
        return new Finding(Bracket.exactly(probability), List.of());
    }

    public static Finding atLeast(Probability lower) {
        return new Finding(Bracket.UNKNOWN.atLeast(lower), List.of());
    }

    /** With further cuts, which have no element in common with each other. */
    public Finding with(List<Cut> disjoint) {
        return new Finding(
                bracket.atMost(Cut.allHold(disjoint)),
                Stream.concat(cuts.stream(), disjoint.stream()).toList());
    }

    /** With only the cuts that are independent, and the bound that they give together. */
    Finding packed() {
        return new Finding(bracket, List.of()).with(Cut.disjoint(cuts));
    }
}
