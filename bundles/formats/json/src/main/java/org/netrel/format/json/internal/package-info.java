/** The native JSON format and node-link JSON. */
@NullMarked
package org.netrel.format.json.internal;

import org.jspecify.annotations.NullMarked;
