/** Conditioning on hazards. */
@NullMarked
package org.netrel.estimator.conditioning.internal;

import org.jspecify.annotations.NullMarked;
