/** The sweep command. */
@NullMarked
package org.netrel.analysis.sweep.internal;

import org.jspecify.annotations.NullMarked;
