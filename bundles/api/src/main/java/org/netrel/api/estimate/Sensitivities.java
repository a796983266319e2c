package org.netrel.api.estimate;

import java.util.List;

/**
 * A problem's answer, and how it depends on the elements. The intervals have the answer's guarantee.
 *
 * @param elements one entry for each of the problem's uncertain elements, in their order
 */
public record Sensitivities(Estimate estimate, List<Sensitivity> elements) {
    public Sensitivities {
        elements = List.copyOf(elements);
    }
}
