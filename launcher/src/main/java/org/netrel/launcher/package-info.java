/** The command line. It finds every plugin through the service registry and names none. */
@NullMarked
package org.netrel.launcher;

import org.jspecify.annotations.NullMarked;
