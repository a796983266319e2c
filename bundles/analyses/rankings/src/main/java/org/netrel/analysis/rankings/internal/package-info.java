/** Topological rankings of nodes, and the command that shows them. Parallel links count as one. */
@NullMarked
package org.netrel.analysis.rankings.internal;

import org.jspecify.annotations.NullMarked;
