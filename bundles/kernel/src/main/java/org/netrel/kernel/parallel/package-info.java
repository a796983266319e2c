/** Loops spread over threads. */
@Export
@Version("1.0.0")
@NullMarked
package org.netrel.kernel.parallel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
