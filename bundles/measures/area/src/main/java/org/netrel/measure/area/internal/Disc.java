package org.netrel.measure.area.internal;

/** The ground that one or more nodes with the same place and radius see. A sink's disc lists no sensors. */
record Disc(double x, double y, double radius, int[] sensors) {
    /** Curves that overlap by less than this share of a radius only touch; rounding could not order their crossings. */
    static final double TOUCH = 1e-11;

    boolean isSink() {
        return sensors.length == 0;
    }
}
