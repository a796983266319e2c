/** MATPOWER. */
@NullMarked
package org.netrel.format.matpower.internal;

import org.jspecify.annotations.NullMarked;
