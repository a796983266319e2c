/** How to split a budget among groups of elements. */
@NullMarked
package org.netrel.optimiser.budget.internal;

import org.jspecify.annotations.NullMarked;
