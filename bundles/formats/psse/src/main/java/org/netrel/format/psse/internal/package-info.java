/** PSS/E RAW. */
@NullMarked
package org.netrel.format.psse.internal;

import org.jspecify.annotations.NullMarked;
