/** Sampling by the number of failures. */
@NullMarked
package org.netrel.estimator.stratified.internal;

import org.jspecify.annotations.NullMarked;
