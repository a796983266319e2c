/** Generators of regular and random networks. */
@NullMarked
package org.netrel.generator.internal;

import org.jspecify.annotations.NullMarked;
