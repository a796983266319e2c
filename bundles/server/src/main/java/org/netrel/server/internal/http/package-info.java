/** The HTTP routes, and the checks that every request passes. */
@NullMarked
package org.netrel.server.internal.http;

import org.jspecify.annotations.NullMarked;
