/** The placement of relay nodes. */
@NullMarked
package org.netrel.optimiser.relays.internal;

import org.jspecify.annotations.NullMarked;
