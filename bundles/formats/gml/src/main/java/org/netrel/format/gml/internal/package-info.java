/** GML. */
@NullMarked
package org.netrel.format.gml.internal;

import org.jspecify.annotations.NullMarked;
