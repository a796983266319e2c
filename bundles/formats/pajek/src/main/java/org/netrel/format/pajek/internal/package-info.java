/** Pajek. */
@NullMarked
package org.netrel.format.pajek.internal;

import org.jspecify.annotations.NullMarked;
