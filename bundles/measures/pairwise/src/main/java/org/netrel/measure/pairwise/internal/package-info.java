/** The mean reliability over pairs of nodes. */
@NullMarked
package org.netrel.measure.pairwise.internal;

import org.jspecify.annotations.NullMarked;
