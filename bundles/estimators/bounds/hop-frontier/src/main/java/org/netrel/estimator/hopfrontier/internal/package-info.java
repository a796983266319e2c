/** The frontier method under a hop limit. */
@NullMarked
package org.netrel.estimator.hopfrontier.internal;

import org.jspecify.annotations.NullMarked;
