/** The worker's side, whatever carries the messages. */
@NullMarked
package org.netrel.cluster.internal.worker;

import org.jspecify.annotations.NullMarked;
