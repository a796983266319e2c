/** The importance command. */
@NullMarked
package org.netrel.analysis.importance.internal;

import org.jspecify.annotations.NullMarked;
