/** The placement of sinks. */
@NullMarked
package org.netrel.optimiser.sinks.internal;

import org.jspecify.annotations.NullMarked;
