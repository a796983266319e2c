/** The default estimator, which chooses among the others. */
@NullMarked
package org.netrel.estimator.auto.internal;

import org.jspecify.annotations.NullMarked;
