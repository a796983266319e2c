package org.netrel.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The plugins installed at one moment. A job holds one snapshot, so a redeployment never changes it half way. */
public final class Plugins {
    private final List<Plugin> plugins;

    private Plugins(List<Plugin> plugins) {
        this.plugins = plugins;
    }

    public static Plugins of(Plugin... plugins) {
        return of(List.of(plugins));
    }

    public static Plugins of(Collection<? extends Plugin> plugins) {
        List<Plugin> sorted = new ArrayList<>(plugins);
        sorted.sort(Comparator.comparing(Plugin::id));
        return new Plugins(sorted);
    }

    /** The plugins that implement an interface, ordered by id. */
    public <T extends Plugin> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Plugin plugin : plugins) {
            if (kind.isInstance(plugin)) {
                found.add(kind.cast(plugin));
            }
        }
        return List.copyOf(found);
    }

    public <T extends Plugin> Optional<T> find(Class<T> kind, String id) {
        for (T plugin : all(kind)) {
            if (plugin.id().equals(id)) {
                return Optional.of(plugin);
            }
        }
        return Optional.empty();
    }

    /**
     * The plugin that a user named.
     *
     * @throws InputException if there is none; it lists what is installed
     */
    public <T extends Plugin> T require(Class<T> kind, String id) {
        Optional<T> found = find(kind, id);
        if (found.isPresent()) {
            return found.get();
        }
        List<String> ids = all(kind).stream().map(Plugin::id).toList();
        throw new InputException(
                "there is no " + kind.getSimpleName().toLowerCase(Locale.ROOT) + " " + Names.quote(id),
                Names.suggest(id, ids) + "Installed: " + (ids.isEmpty() ? "none" : String.join(", ", ids)) + ".");
    }
}
