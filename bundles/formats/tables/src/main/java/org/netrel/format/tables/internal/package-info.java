/** Tables in text files. */
@NullMarked
package org.netrel.format.tables.internal;

import org.jspecify.annotations.NullMarked;
