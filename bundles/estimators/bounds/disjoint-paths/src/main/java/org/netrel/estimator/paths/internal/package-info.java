/** Quick bounds from the most reliable disjoint paths. */
@NullMarked
package org.netrel.estimator.paths.internal;

import org.jspecify.annotations.NullMarked;
