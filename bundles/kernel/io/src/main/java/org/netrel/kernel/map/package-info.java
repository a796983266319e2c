/** Points and routes in a plane or on the Earth: their text, their lengths, and which lie near which. */
@Export
@Version("1.0.0")
@NullMarked
package org.netrel.kernel.map;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
