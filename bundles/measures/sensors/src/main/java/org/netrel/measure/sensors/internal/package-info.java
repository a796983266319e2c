/** The measures that count served sensors. */
@NullMarked
package org.netrel.measure.sensors.internal;

import org.jspecify.annotations.NullMarked;
