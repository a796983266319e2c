package org.netrel.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.framework.Felix;
import org.netrel.api.InputException;
import org.netrel.api.engine.Engine;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * Felix, with the bundles that a command needs and the plugins in the user's deploy folder. A program that embeds netrel
 * puts the distribution's {@code lib/netrel-launcher.jar} on its class path and calls {@link #open}.
 */
public final class Platform implements AutoCloseable {
    private static final long STOP_MILLIS = 10_000;

    private static final Pattern MISSING_PACKAGE = Pattern.compile("osgi\\.wiring\\.package=([\\w.]+)");

    private final Path cache;
    private final Felix felix;
    private final List<String> faults = new ArrayList<>();

    private Platform(Path cache) {
        this.cache = cache;
        felix = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                cache.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                Installation.apiPackages(),
                "felix.cache.locking",
                "false",
                "felix.service.urlhandlers",
                "false",
                "felix.bootdelegation.implicit",
                "false",
                "felix.log.level",
                "0"));
    }

    /** Starts every analysis, measure, estimator and format, and the plugins in the home's {@code deploy} folder. */
    public static Platform open(Path home) {
        Platform platform = create();
        platform.start("run", home);
        return platform;
    }

    /** Each process has its own cache, so that any number can run at once, also from a read-only folder. */
    static Platform create() {
        try {
            return new Platform(Files.createTempDirectory("netrel-"));
        } catch (IOException e) {
            throw new InputException(
                    "no folder can be made in " + System.getProperty("java.io.tmpdir"),
                    "Name another place with NETREL_OPTS=-Djava.io.tmpdir=DIR.");
        }
    }

    void start(String command, Path home) {
        try {
            felix.start();
            List<Bundle> shipped = new ArrayList<>();
            for (Path jar : Installation.bundlesFor(command)) {
                shipped.add(install(jar));
            }
            for (Bundle bundle : shipped) {
                bundle.start();
            }
        } catch (BundleException e) {
            throw new IllegalStateException("The distribution is damaged", e);
        }
        deploy(Installation.jarsIn(home.resolve("deploy")));
    }

    private Bundle install(Path jar) throws BundleException {
        // Felix decodes the location, and uses the jar where it lies.
        return felix.getBundleContext()
                .installBundle(
                        "reference:file:" + jar.toAbsolutePath().toString().replace("%", "%25"));
    }

    /** Installs all jars before starting any, since one may be a library for another. A bad one harms no other. */
    private void deploy(List<Path> jars) {
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars) {
            try {
                installed.put(jar, install(jar));
            } catch (BundleException | RuntimeException e) {
                String reason = e.getCause() instanceof IOException ? "it is not a complete jar file" : e.getMessage();
                faults.add(jar + " is not used: " + reason + ".");
            }
        }
        installed.forEach((jar, bundle) -> {
            try {
                if (bundle.getSymbolicName() == null) {
                    faults.add(jar + " is not used: it is not an OSGi bundle. Build it with bnd.");
                } else {
                    bundle.start();
                }
            } catch (BundleException | RuntimeException | LinkageError e) {
                Matcher missing = MISSING_PACKAGE.matcher(String.valueOf(e.getMessage()));
                String reason = missing.find()
                        ? "no bundle offers the package " + missing.group(1) + " in the version that it needs"
                        : "it did not start: " + (e.getCause() == null ? e.getMessage() : e.getCause());
                faults.add(jar + " is not used: " + reason + ".");
            }
        });
    }

    /** Why each deployed jar or plugin that is not in use was set aside. */
    List<String> faults() {
        List<String> all = new ArrayList<>(faults);
        all.addAll(service(Engine.class).rejected());
        return all;
    }

    /** A service of the API, such as {@link Engine} or {@link NetworkFiles}. */
    public <T> T service(Class<T> type) {
        BundleContext context = felix.getBundleContext();
        ServiceReference<T> reference = context.getServiceReference(type);
        T service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new IllegalStateException("No bundle provides " + type.getName());
        }
        return service;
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
        delete(cache.toFile());
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        file.delete();
    }
}
