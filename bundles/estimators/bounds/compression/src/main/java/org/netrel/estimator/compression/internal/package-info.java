/** Quick bounds for large fields, by compressing a corridor. */
@NullMarked
package org.netrel.estimator.compression.internal;

import org.jspecify.annotations.NullMarked;
