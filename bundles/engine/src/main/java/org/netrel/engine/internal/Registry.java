package org.netrel.engine.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.Plugin;
import org.netrel.api.Plugins;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Operation;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Ranking;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.format.Format;
import org.netrel.api.measure.Measure;
import org.netrel.api.network.Generator;
import org.netrel.api.work.Distributor;
import org.netrel.host.Installed;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The usable plugins among those registered at one moment. A faulty one is set aside and harms no other. */
final class Registry {
    /** The service interfaces, in the order that lists show them. */
    static final List<Class<? extends Plugin>> KINDS = List.of(
            Analysis.class,
            Optimiser.class,
            Measure.class,
            Estimator.class,
            Ranking.class,
            Format.class,
            Generator.class,
            Distributor.class);

    private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

    private final List<Installed> installed = new ArrayList<>();
    private final List<Installed> deployed = new ArrayList<>();
    private final List<String> rejected = new ArrayList<>();
    private final List<Plugin> registered;
    private final Plugins plugins;
    private final OwnOptions ownOptions;

    Registry(Collection<? extends Plugin> registered, Predicate<Plugin> isDeployed, OwnOptions ownOptions) {
        this.ownOptions = ownOptions;
        this.registered = List.copyOf(registered);
        // The bundle installed first keeps an id, so a deployed jar cannot silently replace a shipped method.
        List<Plugin> oldestFirst = new ArrayList<>(registered);
        oldestFirst.sort(Comparator.comparingLong(Registry::bundleId));
        for (Class<? extends Plugin> kind : KINDS) {
            Map<String, Installed> byId = new TreeMap<>();
            for (Plugin plugin : oldestFirst) {
                if (kind.isInstance(plugin)) {
                    admit(plugin, kind.getSimpleName().toLowerCase(Locale.ROOT), byId);
                }
            }
            installed.addAll(byId.values());
        }
        for (Installed entry : installed) {
            if (isDeployed.test(entry.plugin())) {
                deployed.add(entry);
                for (Parameter<?> clash : ownOptions.clashesOf(entry.plugin())) {
                    rejected.add("The " + name(entry) + " " + OwnOptions.explain(clash) + ".");
                }
            }
        }
        plugins = pluginsOf(installed);
    }

    private Registry(Registry all, Plugin excluded) {
        registered = all.registered;
        ownOptions = all.ownOptions;
        all.installed.stream().filter(entry -> !entry.plugin().equals(excluded)).forEach(installed::add);
        all.deployed.stream().filter(entry -> !entry.plugin().equals(excluded)).forEach(deployed::add);
        plugins = pluginsOf(installed);
    }

    private static Plugins pluginsOf(List<Installed> installed) {
        return Plugins.of(installed.stream().map(Installed::plugin).distinct().toList());
    }

    /** Whether it was made from just these instances, whatever their own {@code equals} may say. */
    @SuppressWarnings("ReferenceEquality")
    boolean isOf(List<Plugin> current) {
        return current.size() == registered.size()
                && IntStream.range(0, current.size()).allMatch(i -> current.get(i) == registered.get(i));
    }

    Registry without(Plugin plugin) {
        return new Registry(this, plugin);
    }

    /** The plugins of a kind, shipped ones first, so that a deployed one displaces none where the first counts. */
    <T extends Plugin> List<T> oldestFirst(Class<T> kind) {
        List<T> all = new ArrayList<>(plugins.all(kind));
        // Where the launcher has joined bundles into one, their packages and the order of registering tell them apart.
        Map<String, Integer> packages = new HashMap<>();
        for (Plugin plugin : registered) {
            packages.putIfAbsent(plugin.getClass().getPackageName(), packages.size());
        }
        all.sort(Comparator.comparingLong(Registry::bundleId)
                .thenComparing(plugin -> packages.getOrDefault(plugin.getClass().getPackageName(), 0)));
        return all;
    }

    List<Installed> deployed() {
        return Collections.unmodifiableList(deployed);
    }

    boolean isDeployed(Plugin plugin) {
        for (Installed entry : deployed) {
            if (entry.plugin().equals(plugin)) {
                return true;
            }
        }
        return false;
    }

    /** A plugin's parameters, without any that would redefine one of netrel's own. */
    List<Parameter<?>> parametersOf(Plugin plugin) {
        if (!isDeployed(plugin)) {
            return plugin.parameters();
        }
        List<String> clashes =
                ownOptions.clashesOf(plugin).stream().map(Parameter::name).toList();
        return plugin.parameters().stream()
                .filter(parameter -> !clashes.contains(parameter.name()))
                .toList();
    }

    /** Such as {@code measure 'quorum' 1.0.0}. */
    static String name(Installed entry) {
        return entry.kind() + " " + Names.quote(entry.plugin().id()) + " " + entry.version();
    }

    /** The id, kind and version of each of some plugins, as JSON objects. */
    List<Map<String, Object>> versionsOf(Set<Plugin> used) {
        return installed.stream()
                .filter(entry -> used.contains(entry.plugin()))
                .map(entry ->
                        Report.object("id", entry.plugin().id(), "kind", entry.kind(), "version", entry.version()))
                .toList();
    }

    private void admit(Plugin plugin, String kind, Map<String, Installed> byId) {
        String fault = whyIndescribable(plugin);
        if (fault != null) {
            reject(plugin, kind, fault);
            return;
        }
        String id = plugin.id();
        Installed holder = byId.putIfAbsent(id, new Installed(plugin, kind, version(plugin)));
        if (holder != null && !holder.plugin().equals(plugin)) {
            reject(plugin, kind, "the id " + Names.quote(id) + " is taken by " + origin(holder.plugin()));
        }
    }

    /** Asks a plugin what every command asks of it, whether or not it is used. */
    static @Nullable String whyIndescribable(Plugin plugin) {
        try {
            Objects.requireNonNull(plugin.description(), "it has no description");
            plugin.parameters().forEach(Objects::requireNonNull);
            if (plugin instanceof Analysis analysis) {
                analysis.aliases().forEach(Objects::requireNonNull);
            }
            if (plugin instanceof Operation operation) {
                operation.usesMeasure();
                operation.readsNetwork();
            }
            return ID.matcher(plugin.id()).matches()
                    ? null
                    : "its id " + Names.quote(plugin.id()) + " is not lower-case words joined by hyphens";
        } catch (RuntimeException | LinkageError e) {
            return "it could not describe itself: " + e;
        }
    }

    private void reject(Plugin plugin, String kind, String reason) {
        rejected.add("The " + kind + " from " + origin(plugin) + " is not used: " + reason + ".");
    }

    private static long bundleId(Plugin plugin) {
        Bundle bundle = FrameworkUtil.getBundle(plugin.getClass());
        return bundle == null ? Long.MAX_VALUE : bundle.getBundleId();
    }

    private static String version(Plugin plugin) {
        Bundle bundle = FrameworkUtil.getBundle(plugin.getClass());
        return bundle == null ? "0.0.0" : bundle.getVersion().toString();
    }

    private static String origin(Plugin plugin) {
        Bundle bundle = FrameworkUtil.getBundle(plugin.getClass());
        return bundle == null ? plugin.getClass().getName() : bundle.getSymbolicName() + " " + bundle.getVersion();
    }

    Plugins plugins() {
        return plugins;
    }

    List<Installed> installed() {
        return List.copyOf(installed);
    }

    List<String> rejected() {
        return List.copyOf(rejected);
    }
}
