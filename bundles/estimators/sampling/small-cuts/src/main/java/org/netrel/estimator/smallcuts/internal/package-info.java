/** Sampling led by the most probable cuts, for large and reliable networks. */
@NullMarked
package org.netrel.estimator.smallcuts.internal;

import org.jspecify.annotations.NullMarked;
