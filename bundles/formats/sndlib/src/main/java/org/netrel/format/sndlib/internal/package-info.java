/** The formats of SNDlib, the Survivable Network Design Library. */
@NullMarked
package org.netrel.format.sndlib.internal;

import org.jspecify.annotations.NullMarked;
