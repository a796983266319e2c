/** Systems with sliding spares. */
@NullMarked
package org.netrel.optimiser.spares.internal;

import org.jspecify.annotations.NullMarked;
