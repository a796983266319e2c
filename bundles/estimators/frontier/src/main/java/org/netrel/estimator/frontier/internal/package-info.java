/** The frontier estimator: which structures it takes, and how each becomes pieces of work. */
@NullMarked
package org.netrel.estimator.frontier.internal;

import org.jspecify.annotations.NullMarked;
