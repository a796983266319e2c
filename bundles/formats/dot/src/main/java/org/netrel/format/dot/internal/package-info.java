/** Graphviz DOT. */
@NullMarked
package org.netrel.format.dot.internal;

import org.jspecify.annotations.NullMarked;
