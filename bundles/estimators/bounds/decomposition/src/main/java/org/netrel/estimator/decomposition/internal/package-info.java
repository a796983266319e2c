/** State-space decomposition. */
@NullMarked
package org.netrel.estimator.decomposition.internal;

import org.jspecify.annotations.NullMarked;
