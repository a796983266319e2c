/** Exact values and cumulative bounds by factoring. */
@NullMarked
package org.netrel.estimator.factoring.internal;

import org.jspecify.annotations.NullMarked;
