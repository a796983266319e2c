package org.netrel.engine.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.netrel.api.Plugin;

/** Traces failures to deployed plugins, and remembers each one's last until it is replaced. */
final class Mishaps {
    private final Predicate<Plugin> deployed;

    /** Weak, so that a plugin that has gone does not keep its class loader alive. */
    private final Map<Plugin, String> latest = Collections.synchronizedMap(new WeakHashMap<>());

    Mishaps(Predicate<Plugin> deployed) {
        this.deployed = deployed;
    }

    Optional<Culprit> blame(Throwable failure, Registry registry) {
        Optional<Culprit> culprit = Culprit.of(
                failure,
                registry.installed().stream()
                        .filter(entry -> deployed.test(entry.plugin()))
                        .toList());
        culprit.ifPresent(found -> latest.put(found.installed().plugin(), found.explanation()));
        return culprit;
    }

    List<String> of(Registry registry) {
        return registry.installed().stream()
                .map(entry -> latest.get(entry.plugin()))
                .filter(Objects::nonNull)
                .toList();
    }
}
