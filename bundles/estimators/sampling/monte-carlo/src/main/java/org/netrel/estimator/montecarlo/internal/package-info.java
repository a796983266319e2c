/** Plain Monte Carlo. */
@NullMarked
package org.netrel.estimator.montecarlo.internal;

import org.jspecify.annotations.NullMarked;
