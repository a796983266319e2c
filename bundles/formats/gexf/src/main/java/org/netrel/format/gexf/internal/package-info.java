/** GEXF. */
@NullMarked
package org.netrel.format.gexf.internal;

import org.jspecify.annotations.NullMarked;
