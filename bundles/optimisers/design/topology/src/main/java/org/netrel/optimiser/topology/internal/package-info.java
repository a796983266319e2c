/** The choice of links. */
@NullMarked
package org.netrel.optimiser.topology.internal;

import org.jspecify.annotations.NullMarked;
