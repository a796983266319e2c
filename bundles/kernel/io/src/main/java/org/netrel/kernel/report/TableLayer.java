package org.netrel.kernel.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.network.Network;
import org.netrel.kernel.map.Shape;

/** Writes a table as a GeoJSON layer: each row has the columns of the CSV file, and lies where its elements do. */
final class TableLayer {
    private static final String KIND = "kind";

    private TableLayer() {}

    static void write(DataTable table, Network network, OutputStream out, Consumer<String> warnings)
            throws IOException {
        Iterator<List<?>> rows = Csv.flatRows(table).iterator();
        List<String> heads = rows.next().stream().map(Object::toString).toList();
        // In a file, an element is a column that ends in "kind" and then one of ids.
        int[] kinds = IntStream.range(0, heads.size() - 1)
                .filter(i -> heads.get(i).endsWith(KIND))
                .toArray();
        boolean ofPairs = heads.containsAll(List.of("from_" + KIND, "to_" + KIND));
        Places places = new Places(network);
        FeatureWriter layer = new FeatureWriter(out, places, Map.of(), warnings);
        while (rows.hasNext()) {
            List<?> row = rows.next();
            Shape shape = Shape.union(Arrays.stream(kinds)
                    .mapToObj(
                            i -> places.of(row.get(i).toString(), row.get(i + 1).toString()))
                    .toList());
            Map<String, Object> properties = new LinkedHashMap<>();
            for (int i = 0; i < heads.size(); i++) {
                properties.put(heads.get(i), row.get(i));
            }
            layer.add(ofPairs ? joined(shape) : shape, properties);
        }
        layer.finish();
    }

    /** The straight line between a pair of points. */
    private static Shape joined(Shape ends) {
        double[] xy = ends.points().stream().flatMapToDouble(Arrays::stream).toArray();
        return ends.points().size() == 2 ? new Shape(List.of(), List.of(xy), List.of()) : Shape.EMPTY;
    }
}
