/** The distribution command. */
@NullMarked
package org.netrel.analysis.distribution.internal;

import org.jspecify.annotations.NullMarked;
