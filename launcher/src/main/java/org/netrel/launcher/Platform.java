package org.netrel.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.engine.Engine;
import org.netrel.host.HostEngine;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Felix, with the bundles that a command needs and the plugins in the user's deploy folder. A program that embeds netrel
 * puts the distribution's {@code lib/netrel-launcher.jar} on its class path and calls {@link #open}.
 */
public final class Platform implements AutoCloseable {
    private static final long STOP_MILLIS = 10_000;

    private final BundleCache cache;
    private final Path home;
    private final Felix felix;
    private final Set<Path> bundles = new LinkedHashSet<>();
    private final List<Path> deployed;
    private final @Nullable JoinedBundles joined;

    private Platform(Path home, List<Feature> features, boolean mayJoin) {
        this.home = home.toAbsolutePath().normalize();
        Map<String, String> properties = new HashMap<>(Map.of(
                "netrel.deploy",
                deployFolder().toString(),
                "felix.cache.locking",
                "false",
                "felix.service.urlhandlers",
                "false",
                "felix.bootdelegation.implicit",
                "false",
                "felix.resolver.parallelism",
                "1",
                "felix.log.level",
                "0",
                "ds.log.enabled",
                "false"));
        for (Feature feature : features) {
            bundles.addAll(feature.bundles());
            feature.properties()
                    .forEach((key, value) -> properties.put(
                            key, value.contains("@deploy@") ? value.replace("@deploy@", watchedFolder()) : value));
        }
        deployed = Installation.jarsIn(deployFolder());
        // Deployed jars are wired to the shipped bundles' packages, so those must then be bundles in full.
        joined = mayJoin && deployed.isEmpty()
                ? BundleIndex.entriesOf(bundles, Platform.class.getClassLoader())
                        .flatMap(JoinedBundles::of)
                        .orElse(null)
                : null;
        properties.putAll(
                joined == null
                        ? Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, Installation.sharedPackages())
                        : JoinedBundles.PROPERTIES);
        properties.replaceAll(System::getProperty);
        cache = BundleCache.create();
        properties.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
        felix = new Felix(properties, joined);
    }

    /** Without links, as FileInstall names it: a jar is known by its path. */
    private Path deployFolder() {
        Path folder = home.resolve("deploy");
        try {
            return folder.toFile().getCanonicalFile().toPath();
        } catch (IOException e) {
            return folder;
        }
    }

    private String watchedFolder() {
        String folder = deployFolder().toString().replace(File.separatorChar, '/');
        if (folder.contains(",")) {
            throw new InputException("a folder with a comma in its path cannot be watched", "Choose another --home.")
                    .inFile(folder);
        }
        return folder;
    }

    /** Starts every analysis, measure, estimator and format, and the plugins in the home's {@code deploy} folder. */
    public static Platform open(Path home) {
        Platform platform = new Platform(home, featuresOf("run", List.of()), false);
        platform.start();
        return platform;
    }

    /** Prepares the features that a command and the words typed with it need. */
    static Platform create(String command, List<String> typed, Path home) {
        return new Platform(home, featuresOf(command, typed), true);
    }

    private static List<Feature> featuresOf(String command, List<String> typed) {
        List<Feature> features = Installation.features();
        features.removeIf(feature -> !feature.isNeeded(command, typed));
        return features;
    }

    void start() {
        try {
            felix.start();
            if (joined == null) {
                startApart();
            } else {
                joined.start(felix.getBundleContext());
            }
        } catch (BundleException e) {
            throw new IllegalStateException("The distribution is damaged", e);
        }
        if (!deployed.isEmpty()) {
            DeployedJars.start(deployed, felix.getBundleContext());
        }
    }

    private void startApart() throws BundleException {
        List<Bundle> shipped = new ArrayList<>();
        for (Path jar : bundles) {
            shipped.add(felix.getBundleContext().installBundle(Installation.location(jar)));
        }
        // One resolution for all is far quicker than one at each start.
        felix.adapt(FrameworkWiring.class).resolveBundles(shipped);
        for (Bundle bundle : shipped) {
            bundle.start(Bundle.START_TRANSIENT);
        }
    }

    /** Why each deployed jar or plugin that is not in use was set aside. */
    List<String> faults() {
        return service(HostEngine.class).rejected();
    }

    Path home() {
        return home;
    }

    /** Every service of a type that can be had. */
    <T> List<T> services(Class<T> type) {
        BundleContext context = felix.getBundleContext();
        List<T> services = new ArrayList<>();
        try {
            for (ServiceReference<T> reference : context.getServiceReferences(type, null)) {
                T service = context.getService(reference);
                if (service != null) {
                    services.add(service);
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        return services;
    }

    /** The engine, which any number of threads may share. */
    public Engine engine() {
        return service(Engine.class);
    }

    <T> T service(Class<T> type) {
        List<T> services = services(type);
        if (services.isEmpty()) {
            throw new IllegalStateException("No bundle provides " + type.getName());
        }
        return services.get(0);
    }

    @Override
    public void close() {
        try {
            felix.stop();
            felix.waitForStop(STOP_MILLIS);
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            discardCache();
        }
    }

    /** Deletes the cache as the process ends. Stopping the bundles first would only cost time. */
    void discardCache() {
        cache.delete();
    }
}
