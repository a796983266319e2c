/** The {@code serve} command: its settings, its files in the home, and the web server's start. */
@NullMarked
package org.netrel.server.internal;

import org.jspecify.annotations.NullMarked;
