/** Carries probability through a recurrence one level at a time, on all cores, within limits of time and memory. */
@NullMarked
package org.netrel.estimator.frontier.internal.sweep;

import org.jspecify.annotations.NullMarked;
