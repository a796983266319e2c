/** GraphML. */
@NullMarked
package org.netrel.format.graphml.internal;

import org.jspecify.annotations.NullMarked;
