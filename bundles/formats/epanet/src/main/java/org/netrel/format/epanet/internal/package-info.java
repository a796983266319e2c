/** EPANET. */
@NullMarked
package org.netrel.format.epanet.internal;

import org.jspecify.annotations.NullMarked;
