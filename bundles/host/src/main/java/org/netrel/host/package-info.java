/** Services that netrel's own hosts share. No plugin needs them, and they may change in any release. */
@Export
@Version("1.0.0")
@NullMarked
package org.netrel.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
