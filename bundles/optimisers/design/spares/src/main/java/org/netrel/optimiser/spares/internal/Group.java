package org.netrel.optimiser.spares.internal;

/**
 * Working units in a row, any of which a spare can stand in for.
 *
 * @param spares those that it has before any stock is shared out
 * @param adjacent the longest run of neighbouring places that spares can hold
 * @param working the failure rate of a unit at work, whether original or spare
 * @param idle the failure rate of a spare that waits
 */
record Group(String id, int units, int spares, int adjacent, Rate working, Rate idle) {}
