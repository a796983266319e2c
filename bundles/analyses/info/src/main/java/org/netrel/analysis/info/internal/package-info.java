/** The info command. */
@NullMarked
package org.netrel.analysis.info.internal;

import org.jspecify.annotations.NullMarked;
