package org.netrel.cluster.internal;

import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * Silences Hazelcast, which logs as soon as its bundle starts and heeds only a system property then. The feature starts
 * this bundle first. {@code -Dhazelcast.logging.type=jdk} turns the log on.
 */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        System.getProperties().putIfAbsent("hazelcast.logging.type", "none");
    }

    @Override
    public void stop(BundleContext context) {}
}
