/** What a state of the frontier is, and how one step changes it. */
@NullMarked
package org.netrel.estimator.frontier.internal.recurrence;

import org.jspecify.annotations.NullMarked;
