/** The analyse command. */
@NullMarked
package org.netrel.analysis.reliability.internal;

import org.jspecify.annotations.NullMarked;
