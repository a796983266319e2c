/** Which links to add to a network, or to remove from it. */
@NullMarked
package org.netrel.optimiser.reinforce.internal;

import org.jspecify.annotations.NullMarked;
