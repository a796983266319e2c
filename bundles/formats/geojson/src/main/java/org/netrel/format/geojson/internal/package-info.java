/** GeoJSON. */
@NullMarked
package org.netrel.format.geojson.internal;

import org.jspecify.annotations.NullMarked;
