/** The recurrence over a tree decomposition, and the passes back through it that give every node's or element's share. */
@NullMarked
package org.netrel.estimator.frontier.internal.tree;

import org.jspecify.annotations.NullMarked;
