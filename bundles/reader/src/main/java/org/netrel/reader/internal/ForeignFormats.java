package org.netrel.reader.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.netrel.api.InputException;
import org.netrel.kernel.text.Wording;

/** The formats that people bring and netrel does not read, each with a way to convert it. */
final class ForeignFormats {
    /** A format is known by its extension, or by a pattern at the start of the file; either may be empty. */
    private record Foreign(String name, String extensions, String opening, String pattern, String remedy) {
        boolean fits(String head, String extension) {
            // The opening is looked for first, so that an ordinary file costs no pattern.
            return hasExtension(extension)
                    || (!opening.isEmpty()
                            && (pattern.isEmpty()
                                    ? head.startsWith(opening)
                                    : head.contains(opening)
                                            && Pattern.compile(pattern)
                                                    .matcher(head)
                                                    .lookingAt()));
        }

        boolean hasExtension(String extension) {
            return !extension.isEmpty() && (" " + extensions + " ").contains(" " + extension + " ");
        }
    }

    private static final String SPREADSHEET =
            "Save it as .xlsx, .ods or CSV with no password, as with: soffice --headless --convert-to xlsx FILE.";
    private static final String LAYER = "Convert it with `ogr2ogr -f GeoJSON -t_srs EPSG:4326 map.geojson FILE`.";
    private static final String LAYERS = "List its layers with `ogrinfo FILE`, and convert each that you need with"
            + " `ogr2ogr -f GeoJSON -t_srs EPSG:4326 LAYER.geojson FILE LAYER`.";
    private static final String POWER = "Export it as a MATPOWER case, or its branches as a CSV table.";
    private static final String GRAPH = "Open it in Gephi, Cytoscape, igraph or NetworkX, and save it as GraphML.";
    private static final String TABLE = "Export its table of links as CSV.";
    private static final String UNPACK = "Unpack it; only gzip is read as it is.";
    private static final String XML = "(?s)\\s*(<[?!][^>]*>\\s*){0,20}<(\\w+:)?";

    private static final List<Foreign> ALL = List.of(
            new Foreign(
                    "an old Excel workbook (.xls), or one with a password", "", "\320\317\021\340", "", SPREADSHEET),
            new Foreign("a binary Excel or a Numbers workbook", "xlsb numbers", "", "", SPREADSHEET),
            new Foreign("an Excel 2003 XML workbook", "", "<Workbook", XML + "Workbook", SPREADSHEET),
            new Foreign("a flat OpenDocument file", "fods", "<office:document", XML + "document", SPREADSHEET),
            new Foreign(
                    "a web page",
                    "",
                    "html",
                    "(?is)\\s*<(!doctype html|html)",
                    "Download the file itself, or save its table as CSV."),
            new Foreign("a PDF document", "", "%PDF-", "", TABLE),
            new Foreign("a Shapefile", "shp shx dbf", "\0\0\047\012", "", LAYER),
            new Foreign(
                    "a zipped Shapefile or geodatabase",
                    "",
                    "PK\3\4",
                    "(?is)PK\3\4(.*?PK\3\4)??.{26}[^\0]{0,300}?\\.(shp|shx|dbf|prj|cpg|gdb/)",
                    LAYERS.replace("FILE", "/vsizip/FILE")),
            new Foreign("a GeoPackage or another SQLite database", "gpkg", "SQLite format 3", "", LAYERS),
            new Foreign("a FlatGeobuf or MapInfo layer", "fgb mif", "", "", LAYER),
            new Foreign("TopoJSON", "topojson", "\"Topology\"", "(?s)\\s*\\{.*\"arcs\"", LAYERS),
            new Foreign("Esri JSON", "", "\"esriGeometry", "\\s*\\{", LAYER),
            new Foreign(
                    "a layer in the Geography Markup Language",
                    "",
                    "opengis.net/gml",
                    XML + "FeatureCollection",
                    LAYER),
            new Foreign(
                    "OpenStreetMap data",
                    "osm pbf",
                    "<osm",
                    XML + "osm",
                    "Build the graph with OSMnx, and save it as GraphML."),
            new Foreign("a CAD drawing", "dxf dwg", "", "", LAYER),
            new Foreign(
                    "a Visio or draw.io drawing",
                    "vsd vsdx drawio",
                    "<mxfile",
                    XML + "mxfile",
                    "List its connectors in a CSV table."),
            new Foreign("a PSS/E RAWX case", "rawx", "", "", "Save it from PSS/E as a RAW file."),
            new Foreign("a CIM or CGMES model", "", "/CIM", XML + "RDF", POWER),
            new Foreign(
                    "an IEEE Common Data Format case",
                    "",
                    "BUS DATA FOLLOWS",
                    ".*\\RBUS DATA FOLLOWS",
                    "Convert it with MATPOWER's cdf2mpc."),
            new Foreign(
                    "an OpenDSS, PowerFactory, PowerWorld or UCTE model", "dss pfd dgs pwb uct ucte", "", "", POWER),
            new Foreign(
                    "a MATLAB data file",
                    "mat",
                    "MATLAB 5.0",
                    "",
                    "Load it, and write it with MATPOWER's savecase as a .m file."),
            new Foreign(
                    "a SWMM model",
                    "",
                    "[CONDUITS]",
                    "(?s)\\s*[\\[;].*\\[CONDUITS]",
                    "Save its conduits as a CSV table with From Node and To Node."),
            new Foreign(
                    "a Parquet, Arrow, HDF5, netCDF or Access file",
                    "parquet feather arrow h5 hdf5 nc mdb accdb",
                    "PAR1\025",
                    "",
                    TABLE),
            new Foreign(
                    "a Python pickle or an R data file",
                    "pkl pickle gpickle rds rdata",
                    "",
                    "",
                    "Load it, and write the graph as GraphML or CSV."),
            new Foreign("YAML", "yaml yml", "", "", "Write its nodes and links as JSON or CSV."),
            new Foreign("a LEDA graph", "", "LEDA.GRAPH", "", GRAPH),
            new Foreign("a Tulip graph", "", "(tlp", "", GRAPH),
            new Foreign("a GUESS (GDF) graph", "", "nodedef>", "", GRAPH),
            new Foreign("a UCINET DL file", "", "=", "(?i)dl[\\s,]+n[rc]?\\s*=", GRAPH),
            new Foreign("an XGMML graph", "xgmml", "XGMML", XML + "graph", GRAPH),
            new Foreign("a list of neighbours, not of links", "sif adjlist metis lgl", "", "", GRAPH),
            new Foreign("a graph6 or sparse6 file", "g6 s6", ">>", ">>(graph|sparse)6", GRAPH),
            new Foreign("a SteinLib file", "", "33D32945", "", "Save its lines that start with E as a list of links."),
            new Foreign(
                    "a TNTP road network",
                    "",
                    "<NUMBER OF ZONES>",
                    "",
                    "Remove the lines above its table, and give --map from=1,to=2."),
            new Foreign("a compressed archive", "7z rar xz bz2 zst tar tgz", "BZh91AY", "", UNPACK));

    private ForeignFormats() {}

    static boolean hasExtension(String extension) {
        return ALL.stream().anyMatch(foreign -> foreign.hasExtension(extension));
    }

    /** Refuses a file that has one of these formats. */
    static void refuse(String head, String extension, String path) {
        for (Foreign foreign : ALL) {
            if (foreign.fits(head, extension)) {
                throw new InputException(
                        "this is " + foreign.name() + ", which netrel does not read",
                        foreign.remedy().replace("FILE", path.matches("[\\w./-]+") ? path : Wording.forShell(path))
                                + (foreign.hasExtension(extension)
                                        ? " If it is something else, give " + Options.FORMAT + "."
                                        : ""));
            }
        }
    }
}
