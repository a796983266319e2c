/** Keeps the framework in step with the deploy folder while netrel runs. */
@NullMarked
package org.netrel.deployer.internal;

import org.jspecify.annotations.NullMarked;
