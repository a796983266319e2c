/** The web page, served or as a self-contained report. */
@NullMarked
package org.netrel.web.internal;

import org.jspecify.annotations.NullMarked;
