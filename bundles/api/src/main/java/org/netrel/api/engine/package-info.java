/** The engine, for a program that embeds netrel and runs pipelines. */
@Export
@Version("1.0.0")
@NullMarked
package org.netrel.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
