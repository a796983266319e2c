/** The {@code worker} command and the {@code --cluster} option. */
@NullMarked
package org.netrel.cluster.internal;

import org.jspecify.annotations.NullMarked;
