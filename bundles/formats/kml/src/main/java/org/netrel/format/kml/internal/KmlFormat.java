package org.netrel.format.kml.internal;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.kernel.text.Archive;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.ReaderWarnings;
import org.netrel.kernel.text.Wording;
import org.netrel.kernel.text.XmlCursor;
import org.osgi.service.component.annotations.Component;

/** KML 2.2 and 2.3, by OGC 07-147r2 and 12-007r2, as text or packed as KMZ. */
@Component(service = Format.class)
public final class KmlFormat extends NamedFormat {
    private static final String ROOT = "kml";
    private static final String ZIP = "PK\3\4";
    private static final String ENDING = ".kml";

    public KmlFormat() {
        super("kml", "A KML or KMZ map, whose paths are links and whose points are nodes.", "kml", "kmz");
    }

    @Override
    public Fit fit(String head) {
        return certainIf(
                head.startsWith(ZIP)
                        ? Archive.firstNames(head).stream().anyMatch(name -> name.endsWith(ENDING))
                        : XmlCursor.rootOf(head).equals(ROOT));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        draft.declare(Draft.Trait.DECIMAL_POINT);
        draft.declare(Draft.Trait.MAY_BE_DEGREES);
        List<String> elsewhere;
        if (input.head().startsWith(ZIP)) {
            try (Archive archive = Archive.of(input, KmlFormat::noMap)) {
                elsewhere = readPacked(archive, draft);
            }
        } else {
            try (XmlCursor xml = new XmlCursor(input.text(), ROOT)) {
                elsewhere = new KmlReader(xml, draft).read();
            }
        }
        if (!elsewhere.isEmpty()) {
            draft.warn("The map links to " + Wording.some(elsewhere)
                    + ", which netrel does not open. Save what is needed as a file, and add it with --links.");
        }
    }

    private static InputException noMap() {
        return new InputException("the archive holds no .kml file", "Save the map as KML or KMZ with no password.");
    }

    /** Reads the main document and those in the archive that it links to, and gives the links that lead elsewhere. */
    private static List<String> readPacked(Archive archive, Draft draft) throws IOException {
        Set<String> unread = archive.names().stream()
                .filter(name -> name.endsWith(ENDING) && !name.startsWith("__macosx/"))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        String main = unread.stream()
                .min(Comparator.comparing(name -> name.contains("/")))
                .orElseThrow(KmlFormat::noMap);
        unread.remove(main);
        List<String> elsewhere = new ArrayList<>();
        for (Deque<String> waiting = new ArrayDeque<>(List.of(main)); !waiting.isEmpty(); ) {
            String part = waiting.remove();
            try (XmlCursor xml = archive.open(part, ROOT)) {
                for (String link : new KmlReader(xml, draft).read()) {
                    String target = Stream.of(link, decoded(link))
                            .map(path -> resolved(part, path))
                            .filter(name -> name.endsWith(ENDING) && archive.has(name))
                            .findFirst()
                            .orElse(null);
                    if (target == null) {
                        elsewhere.add(link);
                    } else if (unread.remove(target)) {
                        waiting.add(target);
                    }
                }
            } catch (InputException e) {
                throw part.equals(main) || e.line().isEmpty()
                        ? e
                        : new InputException("in " + Names.quote(part) + ", " + e.fault(), e.remedy())
                                .atLine(e.line().getAsInt());
            }
        }
        ReaderWarnings.unread(draft, "document", unread);
        return elsewhere;
    }

    private static String decoded(String link) {
        try {
            return URLDecoder.decode(link.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return link;
        }
    }

    /** The name in the archive that a relative link in a part means. */
    private static String resolved(String part, String link) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : Archive.plain(part + "/../" + link).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
