/** Jobs: admitted, stored, queued and run within budgets. Nothing here knows HTTP. */
@NullMarked
package org.netrel.server.internal.jobs;

import org.jspecify.annotations.NullMarked;
