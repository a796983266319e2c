package org.netrel.api.structure;

import org.netrel.api.measure.Structure;

/** One output: 1 if the consumers that are supplied weigh enough together, else 0. */
public final class SuppliedWeight implements Structure {
    private final double required;
    private final SuppliedConsumers consumers;

    private SuppliedWeight(double required, SuppliedConsumers consumers) {
        this.required = required;
        this.consumers = consumers;
    }

    /** The required weight should allow for rounding, since estimators add the weights in their own order. */
    public static SuppliedWeight atLeast(double required, SuppliedConsumers consumers) {
        return new SuppliedWeight(required, consumers);
    }

    /** The weight to reach; 0 or less is always reached. */
    public double required() {
        return required;
    }

    /** The sources, which may fail, the consumers and their weights. */
    public SuppliedConsumers consumers() {
        return consumers;
    }

    @Override
    public boolean dependsOnlyOnComponents() {
        return true;
    }
}
