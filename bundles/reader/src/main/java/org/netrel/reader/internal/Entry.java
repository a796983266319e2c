package org.netrel.reader.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.kernel.text.Topic;

/**
 * One hazard, valve or unit as its file has it.
 *
 * @param cells by lower-case name
 * @param file empty for the network's own file
 */
record Entry(Map<String, String> cells, Numbers numbers, String file, int line) {
    static Entry of(Map<String, String> attributes, Numbers numbers, String file, int line) {
        Map<String, String> cells = new LinkedHashMap<>();
        attributes.forEach((name, text) -> cells.put(name.strip().toLowerCase(Locale.ROOT), text.strip()));
        return new Entry(cells, numbers, file, line);
    }

    /** Removes the first cell that has one of some names, whatever their spaces and signs, and gives its text. */
    String take(List<String> names) {
        return nameOf(names).map(cells::remove).orElse("");
    }

    /** The name, as it is written, of that cell. */
    Optional<String> nameOf(List<String> names) {
        for (String name : names) {
            for (String key : cells.keySet()) {
                if (Topic.letters(key).equals(name)) {
                    return Optional.of(key);
                }
            }
        }
        return Optional.empty();
    }

    /** Does some work, and says where this entry stands if it is refused. */
    void checking(Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            throw locate(e);
        }
    }

    NetrelException locate(NetrelException fault) {
        return file.isEmpty() ? fault.atLine(line) : fault.inFile(file).atLine(line);
    }
}
