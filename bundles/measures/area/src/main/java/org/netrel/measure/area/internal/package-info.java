/** The measures of the ground that served sensors cover, and the geometry behind them. */
@NullMarked
package org.netrel.measure.area.internal;

import org.jspecify.annotations.NullMarked;
