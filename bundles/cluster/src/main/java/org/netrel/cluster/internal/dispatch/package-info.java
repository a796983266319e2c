/** The coordinator's side: who does which pieces, whatever carries the messages. */
@NullMarked
package org.netrel.cluster.internal.dispatch;

import org.jspecify.annotations.NullMarked;
