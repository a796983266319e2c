package org.netrel.kernel.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Part;
import org.netrel.api.analysis.Report;
import org.netrel.api.network.Network;

/** The kinds of file that tables and series are written as. */
public final class ReportFiles {
    private ReportFiles() {}

    /** An output parameter that takes every kind of file for a table, and any further extensions. */
    public static Parameter<String> table(String name, String description, String... further) {
        return Parameter.output(
                name,
                description,
                Stream.concat(Stream.of("csv", "xlsx", "geojson"), Stream.of(further))
                        .toArray(String[]::new));
    }

    /** The writers of a report that is about no network. */
    public static Map<String, Report.Output> of(Report report) {
        return of(report, Network.builder("").build());
    }

    /**
     * Writers for the outputs that a report's tables and series name. Where both name one, the extension chooses.
     *
     * @param network has the elements that the tables name, and so their places on a map
     */
    public static Map<String, Report.Output> of(Report report, Network network) {
        Map<String, DataTable> tables = new HashMap<>();
        Map<String, DataTable> curves = new HashMap<>();
        for (Part part : report.parts()) {
            if (part instanceof DataTable table) {
                table.outputs().forEach(name -> tables.put(name, table));
            } else if (part instanceof Part.Series series) {
                series.points().outputs().forEach(name -> curves.put(name, series.points()));
            }
        }
        curves.forEach(tables::putIfAbsent);
        Map<String, Report.Output> writers = new HashMap<>();
        tables.forEach(
                (name, table) -> writers.put(name, new TableFiles(table, curves.getOrDefault(name, table), network)));
        return writers;
    }

    private record TableFiles(DataTable table, DataTable curve, Network network) implements Report.Output {
        @Override
        public void write(String extension, OutputStream out, Consumer<String> warnings) throws IOException {
            switch (extension) {
                case "csv" -> Csv.write(table, out);
                case "xlsx" -> Xlsx.write(table, out);
                case "geojson" -> TableLayer.write(table, network, out, warnings);
                case "svg" -> out.write(SvgPlot.of(curve).getBytes(StandardCharsets.UTF_8));
                default ->
                    throw new InputException(
                            "a table cannot be written as ." + extension, "End the name in .csv, .xlsx or .geojson.");
            }
        }

        @Override
        public boolean repeatsAnother(String extension) {
            return extension.equals("xlsx") || extension.equals("geojson");
        }
    }
}
