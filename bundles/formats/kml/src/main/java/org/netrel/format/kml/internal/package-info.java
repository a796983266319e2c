/** KML and KMZ. */
@NullMarked
package org.netrel.format.kml.internal;

import org.jspecify.annotations.NullMarked;
