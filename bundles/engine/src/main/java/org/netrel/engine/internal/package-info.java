/** The registry of live plugins, and the running of steps. */
@NullMarked
package org.netrel.engine.internal;

import org.jspecify.annotations.NullMarked;
