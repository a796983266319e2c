/** The bytes that pass between a coordinator and its workers. */
@NullMarked
package org.netrel.cluster.internal.wire;

import org.jspecify.annotations.NullMarked;
