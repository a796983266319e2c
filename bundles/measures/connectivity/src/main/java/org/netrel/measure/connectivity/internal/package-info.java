/** The measures that ask for nodes to be connected. */
@NullMarked
package org.netrel.measure.connectivity.internal;

import org.jspecify.annotations.NullMarked;
