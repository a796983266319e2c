package org.netrel.launcher;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.FrameworkUtilHelper;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Gives Felix the components of bundles that are on the class path as one bundle, through OSGi Connect. That spares
 * installing and resolving each, and lets Java archive their lambdas. A bundle's activator gets a bundle to itself.
 */
final class JoinedBundles implements ModuleConnector {
    /** Nothing imports a package or extends the framework, so Felix need not work out what it could offer. */
    static final Map<String, String> PROPERTIES =
            Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES, "org.osgi.framework", "felix.extensions.disable", "true");

    private static final String NAME = "netrel";
    private static final String COMPONENTS = "components.xml";

    /** Tells the engine which bundle a class is from, which a shared class loader cannot. */
    public static final class Owner implements FrameworkUtilHelper {
        private static volatile @Nullable Bundle joined;

        @Override
        public Optional<Bundle> getBundle(Class<?> type) {
            return Optional.ofNullable(joined);
        }
    }

    /** By location, in the order of starting. */
    private final Map<String, Module> modules = new LinkedHashMap<>();

    private JoinedBundles() {}

    /** Empty if the components differ in their versions, which results state. */
    static Optional<JoinedBundles> of(List<BundleIndex.Entry> bundles) {
        JoinedBundles joined = new JoinedBundles();
        StringBuilder components = new StringBuilder("<components>");
        String version = null;
        for (BundleIndex.Entry bundle : bundles) {
            if (!bundle.activator().isEmpty()) {
                joined.add(bundle.jar(), bundle.version(), Constants.BUNDLE_ACTIVATOR, bundle.activator(), "");
            }
            if (!bundle.components().isEmpty()) {
                if (version != null && !version.equals(bundle.version())) {
                    return Optional.empty();
                }
                version = bundle.version();
                components.append(bundle.components());
            }
        }
        if (version != null) {
            joined.add(NAME, version, "Service-Component", COMPONENTS, components + "</components>");
        }
        return Optional.of(joined);
    }

    private void add(String name, String version, String header, String value, String components) {
        Map<String, String> headers = new HashMap<>();
        headers.put(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.put(Constants.BUNDLE_SYMBOLICNAME, name);
        headers.put(Constants.BUNDLE_VERSION, version);
        headers.put(header, value);
        modules.put(name, new Module(headers, components.getBytes(StandardCharsets.UTF_8)));
    }

    void start(BundleContext context) throws BundleException {
        for (String location : modules.keySet()) {
            Bundle bundle = context.installBundle(location);
            if (location.equals(NAME)) {
                Owner.joined = bundle;
            }
            bundle.start(Bundle.START_TRANSIENT);
        }
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) {
        return Optional.ofNullable(modules.get(location));
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    /** A bundle whose one entry is the description of its components. */
    private record Module(Map<String, String> headers, byte[] components)
            implements ConnectModule, ConnectContent, ConnectContent.ConnectEntry {
        @Override
        public ConnectContent getContent() {
            return this;
        }

        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.of(headers);
        }

        @Override
        public Iterable<String> getEntries() {
            return List.of(COMPONENTS);
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            return path.equals(COMPONENTS) ? Optional.of(this) : Optional.empty();
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(Module.class.getClassLoader());
        }

        @Override
        public void open() {}

        @Override
        public void close() {}

        @Override
        public String getName() {
            return COMPONENTS;
        }

        @Override
        public long getContentLength() {
            return components.length;
        }

        @Override
        public long getLastModified() {
            return 0;
        }

        @Override
        public InputStream getInputStream() {
            return new ByteArrayInputStream(components);
        }
    }
}
