package org.netrel.format.sndlib.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netrel.api.format.Draft;
import org.netrel.kernel.model.Field;

/**
 * Reports links with the capacity that is installed on them. Where no link has any, the file poses a problem of design and
 * gives no capacities; so links with none wait until one with some shows that 0 is meant.
 */
final class InstalledLinks {
    private record Found(String from, String to, Map<String, String> attributes, int line) {}

    private final Draft draft;
    private final List<Found> waiting = new ArrayList<>();
    private boolean anyInstalled;

    InstalledLinks(Draft draft) {
        this.draft = draft;
    }

    void add(String from, String to, Map<String, String> attributes, String capacity, int line) {
        attributes.put(Field.CAPACITY.key(), capacity);
        waiting.add(new Found(from, to, attributes, line));
        anyInstalled |= capacity.chars().anyMatch(c -> c >= '1' && c <= '9');
        if (anyInstalled) {
            flush();
        }
    }

    void flush() {
        for (Found link : waiting) {
            if (!anyInstalled) {
                link.attributes().remove(Field.CAPACITY.key());
            }
            draft.link(link.from(), link.to(), link.attributes(), link.line());
        }
        waiting.clear();
    }
}
