/** Connectivity by paths of limited length. */
@NullMarked
package org.netrel.measure.hops.internal;

import org.jspecify.annotations.NullMarked;
