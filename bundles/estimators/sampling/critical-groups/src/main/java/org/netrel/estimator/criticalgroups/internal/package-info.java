/** Certain bounds from the failures of small groups of elements. */
@NullMarked
package org.netrel.estimator.criticalgroups.internal;

import org.jspecify.annotations.NullMarked;
