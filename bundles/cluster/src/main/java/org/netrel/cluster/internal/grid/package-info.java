/** Hazelcast as the carrier of messages and the keeper of the list of workers. */
@NullMarked
package org.netrel.cluster.internal.grid;

import org.jspecify.annotations.NullMarked;
