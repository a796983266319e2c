package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A map from its file to a layer of results, with the libraries that the bundles embed. */
class MapsIT {
    /** In Web Mercator at the equator: two links leave A through the same 2 km, and a third closes the ring. */
    private static final String RING = """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:3857"}}, "features": [
             {"type": "Feature", "properties": {"name": "A"}, "geometry": {"type": "Point", "coordinates": [0, 0]}},
             {"type": "Feature", "properties": {"name": "up"},
              "geometry": {"type": "LineString", "coordinates": [[0, 5], [2000, 5], [2000, 900]]}},
             {"type": "Feature", "properties": {"name": "down"},
              "geometry": {"type": "LineString", "coordinates": [[0, -5], [2000, -5], [2000, -900]]}},
             {"type": "Feature", "properties": {"name": "round"},
              "geometry": {"type": "LineString", "coordinates": [[2000, 900], [3000, 0], [2000, -900]]}}]}
            """;

    @Test
    void importanceIsALayerInWhichTheDuctLeads(@TempDir Path folder) throws Exception {
        Netrel netrel = new Netrel(folder);
        netrel.write("ring.json", RING);

        Netrel.Outcome outcome = netrel.run(
                "importance ring.json --snap 20m --corridor 20m --failures-per-km 0.1 --repair-hours 10 --output ranks.geojson");

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        JsonArray features = JsonParser.parseString(Files.readString(folder.resolve("ranks.geojson")))
                .getAsJsonObject()
                .getAsJsonArray("features");
        JsonObject duct = features.get(0).getAsJsonObject();
        assertThat(features).hasSize(4);
        assertThat(duct.getAsJsonObject("properties").get("id").getAsString()).isEqualTo("duct-1");
        assertThat(duct.getAsJsonObject("properties").get("q").getAsDouble())
                .isCloseTo(2.0 / 8768, withinPercentage(0.2));
        assertThat(duct.get("geometry").toString()).contains("LineString", "[0.017966306,0.000044916]");
    }
}
