/** Networks and slow, plain references that the tests of every bundle share. It uses nothing from the kernel. */
@NullMarked
package org.netrel.testkit;

import org.jspecify.annotations.NullMarked;
