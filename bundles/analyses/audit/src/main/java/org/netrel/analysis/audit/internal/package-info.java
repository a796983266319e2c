/** The usual questions about a network, answered by the other analyses and put in plain words. */
@NullMarked
package org.netrel.analysis.audit.internal;

import org.jspecify.annotations.NullMarked;
