package org.netrel.api.estimate;

/**
 * How a problem's shortfall depends on one element.
 *
 * @param ifWorking the shortfall if the element never fails
 * @param ifFailed the shortfall if it has failed
 * @param birnbaum the shortfall's derivative by the element's q, computed so that it keeps its own digits
 */
public record Sensitivity(Interval ifWorking, Interval ifFailed, Interval birnbaum) {
    public static Sensitivity exact(double ifWorking, double ifFailed, double birnbaum) {
        return new Sensitivity(Interval.point(ifWorking), Interval.point(ifFailed), Interval.point(birnbaum));
    }
}
