package org.netrel.format.kml.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.kernel.map.Wkt;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.XmlCursor;

/** Streams the placemarks of one document. */
final class KmlReader {
    /** ArcGIS and others write a feature's attributes only as the rows of a table in its description. */
    private static final Pattern ROW = Pattern.compile(
            "(?i)<t[dh][^<>]*+>(?:<b>)?([^<]*+)(?:</b>)?</t[dh]>\\s*+<td[^<>]*+>([^<]*+)</td>\\s*+</tr>");

    private static final int LONGEST_DESCRIPTION = 200;

    private final XmlCursor xml;
    private final Draft draft;
    private final List<String> links = new ArrayList<>();

    KmlReader(XmlCursor xml, Draft draft) {
        this.xml = xml;
        this.draft = draft;
    }

    /** Gives the addresses of the documents that this one links to. */
    List<String> read() throws IOException {
        readContainer("");
        return links;
    }

    private void readContainer(String outer) throws IOException {
        boolean isFolder = xml.name().equals("Folder");
        String folder = outer;
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "Document", "Folder" -> readContainer(folder);
                case "Placemark" -> readPlacemark(folder);
                case "NetworkLink" -> {
                    while (xml.nextChild()) {
                        xml.childText("href").ifPresent(links::add);
                    }
                }
                case "name" -> {
                    String name = xml.text().strip();
                    folder = isFolder ? name : folder;
                }
                default -> xml.skip();
            }
        }
    }

    private void readPlacemark(String folder) throws IOException {
        int line = xml.line();
        String id = Objects.requireNonNullElse(xml.attribute("id"), "");
        Map<String, String> attributes = new LinkedHashMap<>();
        List<String> geometries = new ArrayList<>();
        String name = "";
        String description = "";
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "name" -> name = xml.text().strip();
                case "description" -> description = xml.text().strip();
                case "ExtendedData" -> readData(attributes);
                default -> readGeometry(geometries);
            }
        }
        describe(description, attributes);
        if (attributes.keySet().stream().noneMatch("name"::equalsIgnoreCase)) {
            attributes.put("name", name);
        }
        attributes.putIfAbsent(Draft.FEATURE_ID, id);
        attributes.putIfAbsent("folder", folder);
        draft.feature(Wkt.collection(geometries), attributes, line);
    }

    private void readData(Map<String, String> attributes) throws IOException {
        while (xml.nextChild()) {
            String name = Objects.requireNonNullElse(xml.attribute("name"), xml.name());
            switch (xml.name()) {
                case "SchemaData" -> readData(attributes);
                case "Data" ->
                    Syntax.put(attributes, name, xml.childText("value").orElse(""));
                default -> Syntax.put(attributes, name, xml.text().strip());
            }
        }
    }

    private static void describe(String description, Map<String, String> attributes) {
        if (attributes.isEmpty() && description.contains("</")) {
            for (Matcher row = ROW.matcher(description); row.find(); ) {
                String value = plain(row.group(2));
                Syntax.put(attributes, plain(row.group(1)), value.equals("<Null>") ? "" : value);
            }
        } else if (description.length() <= LONGEST_DESCRIPTION) {
            attributes.putIfAbsent("description", description);
        }
    }

    private static String plain(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&")
                .strip();
    }

    private void readGeometry(List<String> geometries) throws IOException {
        switch (xml.name()) {
            case "Point" -> add(geometries, "POINT (", positions(), ")");
            case "LineString", "LinearRing", "Track" -> add(geometries, "LINESTRING (", positions(), ")");
            case "Polygon" -> add(geometries, "POLYGON ((", positions(), "))");
            case "MultiGeometry", "MultiTrack" -> {
                while (xml.nextChild()) {
                    readGeometry(geometries);
                }
            }
            default -> xml.skip();
        }
    }

    private static void add(List<String> geometries, String opening, String positions, String closing) {
        if (!positions.isEmpty()) {
            geometries.add(opening + positions + closing);
        }
    }

    /** Leaves a geometry, and gives its positions as in well-known text; of an area, those of its outline. */
    private String positions() throws IOException {
        StringBuilder text = new StringBuilder();
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "coordinates" -> addTuples(xml.text(), text);
                case "coord" -> addTuples(String.join(",", Syntax.words(xml.text())), text);
                case "outerBoundaryIs", "LinearRing" -> text.append(positions());
                default -> xml.skip();
            }
            Syntax.checkLength(text.length(), xml.line());
        }
        return text.toString();
    }

    /** Blanks separate the tuples; people also put them beside the commas, which Google Earth forgives. */
    private void addTuples(String tuples, StringBuilder text) {
        int ordinate = 0;
        boolean afterComma = false;
        for (int at = 0; at <= tuples.length(); ) {
            if (at < tuples.length() && (tuples.charAt(at) == ',' || Syntax.isSpace(tuples.charAt(at)))) {
                afterComma |= tuples.charAt(at++) == ',';
                continue;
            }
            boolean continues = afterComma && at < tuples.length();
            if (continues ? ordinate == 3 : ordinate == 1) {
                throw xml.error(
                        "the coordinates " + Names.quote(tuples.strip()) + " are not pairs or triples",
                        "Write longitude,latitude or longitude,latitude,height, with decimal points and a blank between positions.");
            }
            ordinate = continues ? ordinate + 1 : 1;
            afterComma = false;
            int start = at;
            while (at < tuples.length() && tuples.charAt(at) != ',' && !Syntax.isSpace(tuples.charAt(at))) {
                at++;
            }
            if (start == at) {
                return;
            }
            if (ordinate < 3) {
                text.append(ordinate == 2 ? " " : text.isEmpty() ? "" : ", ").append(tuples, start, at);
            }
        }
    }
}
