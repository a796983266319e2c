/** The polynomial command. */
@NullMarked
package org.netrel.analysis.polynomial.internal;

import org.jspecify.annotations.NullMarked;
