/** Importance sampling with raised failure probabilities. */
@NullMarked
package org.netrel.estimator.weighted.internal;

import org.jspecify.annotations.NullMarked;
