/** Permutation Monte Carlo with merging. */
@NullMarked
package org.netrel.estimator.mergeprocess.internal;

import org.jspecify.annotations.NullMarked;
