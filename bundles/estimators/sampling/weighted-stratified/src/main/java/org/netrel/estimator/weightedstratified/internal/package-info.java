/** Weighted, uniform sampling within each number of failures. */
@NullMarked
package org.netrel.estimator.weightedstratified.internal;

import org.jspecify.annotations.NullMarked;
