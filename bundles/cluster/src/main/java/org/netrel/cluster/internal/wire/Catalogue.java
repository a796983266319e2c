package org.netrel.cluster.internal.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.netrel.api.Plugin;
import org.netrel.api.work.Brief;
import org.netrel.api.work.WorkFactory;
import org.netrel.host.Installed;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The plugins and work factories of one process, under names such as {@code measure 'pairwise'}, with their versions. */
public record Catalogue(List<Installed> installed, List<WorkFactory> factories) {
    public Map<String, String> versions() {
        Map<String, String> versions = new TreeMap<>();
        installed.forEach(entry -> versions.put(name(entry), entry.version()));
        factories.forEach(factory -> versions.putIfAbsent(name(factory), version(factory)));
        return versions;
    }

    /** The versions that a brief calls for; empty if something that it uses is not installed even here. */
    public Optional<Map<String, String>> needs(Brief brief) {
        Optional<WorkFactory> factory = factory(brief.factory());
        if (factory.isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> needs = new TreeMap<>(Map.of(name(factory.get()), version(factory.get())));
        for (Plugin plugin : brief.plugins().all(Plugin.class)) {
            List<Installed> entries = installed.stream()
                    .filter(entry -> entry.plugin().equals(plugin))
                    .toList();
            if (entries.isEmpty()) {
                return Optional.empty();
            }
            entries.forEach(entry -> needs.put(name(entry), entry.version()));
        }
        return Optional.of(needs);
    }

    public Optional<WorkFactory> factory(String id) {
        return factories.stream().filter(factory -> factory.id().equals(id)).findFirst();
    }

    public List<Plugin> plugins(Map<String, String> needs) {
        return installed.stream()
                .filter(entry -> needs.containsKey(name(entry)))
                .map(Installed::plugin)
                .toList();
    }

    /** What keeps a worker with some versions from meeting some needs, as a clause that starts with "it". */
    public static Optional<String> shortcoming(Map<String, String> versions, Map<String, String> needs) {
        List<String> faults = new ArrayList<>();
        needs.forEach((name, needed) -> {
            String had = versions.get(name);
            if (had == null) {
                faults.add("lacks the " + name + " " + needed);
            } else if (!had.equals(needed)) {
                faults.add("has version " + had + " of the " + name + ", not " + needed);
            }
        });
        return faults.isEmpty() ? Optional.empty() : Optional.of("it " + String.join(", and ", faults));
    }

    private static String name(Installed entry) {
        return entry.kind() + " '" + entry.plugin().id() + "'";
    }

    private static String name(WorkFactory factory) {
        return "work factory '" + factory.id() + "'";
    }

    private static String version(WorkFactory factory) {
        Bundle bundle = FrameworkUtil.getBundle(factory.getClass());
        return bundle == null ? "0.0.0" : bundle.getVersion().toString();
    }
}
