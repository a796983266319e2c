/** Exact values by visiting every state. */
@NullMarked
package org.netrel.estimator.enumeration.internal;

import org.jspecify.annotations.NullMarked;
