/** Bounds from minimal paths and cuts. */
@NullMarked
package org.netrel.estimator.pathcut.internal;

import org.jspecify.annotations.NullMarked;
