package org.netrel.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;

/** A named set of bundles, as its manifest describes it; {@code features/pom.xml} explains the entries. */
record Feature(Path jar, Attributes manifest) {
    /** These are on the launcher's class path, and so are not installed. */
    private static final List<String> SHARED_JARS = List.of("netrel-api-", "netrel-host-");

    static Feature of(Path jar) {
        return new Feature(jar, Installation.manifest(jar));
    }

    boolean isFeature() {
        return manifest.getValue("Netrel-Commands") != null;
    }

    private List<String> words(String entry) {
        String text = manifest.getValue(entry);
        return text == null || text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }

    /** Whether a command, or one of the flags among the words typed with it, needs this feature. */
    boolean isNeeded(String command, List<String> typed) {
        List<String> triggers = words("Netrel-Commands");
        for (String word : typed) {
            if (word.startsWith("--") && triggers.contains(word.split("=", 2)[0])) {
                return true;
            }
        }
        return triggers.contains(command) || (triggers.contains("*") && !triggers.contains("!" + command));
    }

    List<Path> bundles() {
        List<Path> bundles = new ArrayList<>();
        for (String bundle : words("Class-Path")) {
            if (SHARED_JARS.stream().noneMatch(bundle::contains)) {
                bundles.add(jar.resolveSibling(bundle).normalize());
            }
        }
        return bundles;
    }

    /** The framework properties that its bundles need. */
    Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>();
        for (String word : words("Netrel-Properties")) {
            String[] keyAndValue = word.split("=", 2);
            if (keyAndValue.length == 2) {
                properties.put(keyAndValue[0], keyAndValue[1]);
            }
        }
        return properties;
    }

    /** The description of the command that it brings, by name, so that help can list it without starting it. */
    Map<String, String> offers() {
        String[] nameAndDescription = String.join(" ", words("Netrel-Offers")).split(": ", 2);
        return nameAndDescription.length == 2 ? Map.of(nameAndDescription[0], nameAndDescription[1]) : Map.of();
    }
}
