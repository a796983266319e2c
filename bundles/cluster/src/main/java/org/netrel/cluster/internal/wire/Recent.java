package org.netrel.cluster.internal.wire;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Maps that keep only the entries used last, so that a process which runs for months does not grow. */
public final class Recent {
    private Recent() {}

    /** A thread-safe map. */
    public static <K, V> Map<K, V> map(int capacity) {
        return Collections.synchronizedMap(new LinkedHashMap<K, V>(16, 0.75f, true) {
            private static final long serialVersionUID = 1L;

            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > capacity;
            }
        });
    }

    /** A thread-safe set. */
    public static <K> Set<K> set(int capacity) {
        return Collections.newSetFromMap(map(capacity));
    }
}
