package org.netrel.engine.internal.files;

import java.util.Collection;
import java.util.stream.Collectors;
import org.netrel.api.Names;

/** Parts of messages. */
final class Wording {
    private static final int MOST_LISTED = 8;

    private Wording() {}

    /** The first few names, quoted. */
    static String some(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "));
        if (names.size() > MOST_LISTED) {
            return first + " and " + (names.size() - MOST_LISTED) + " more";
        }
        return names.isEmpty() ? "none" : first;
    }

    /** Such as "1 link" or "2 links". */
    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as " on line 3"; empty if the line is unknown. */
    static String onLine(int line) {
        return line > 0 ? " on line " + line : "";
    }
}
