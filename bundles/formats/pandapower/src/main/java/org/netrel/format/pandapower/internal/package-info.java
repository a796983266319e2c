/** pandapower JSON. */
@NullMarked
package org.netrel.format.pandapower.internal;

import org.jspecify.annotations.NullMarked;
