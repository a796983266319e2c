package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * On each kind of data that came after 1.0, a plugin built against 1.0 is right or refused. The jar has one of each kind,
 * and its source. It is never rebuilt.
 */
class ReleasedPluginsIT {
    @TempDir
    static Path folder;

    private static Netrel netrel;

    @BeforeAll
    static void deploy() throws Exception {
        netrel = new Netrel(folder);
        Path deploy = PluginJars.build("aspects", "1.0.0", folder.resolve(".netrel/deploy/aspects.jar"))
                .getParent();
        Files.copy(Path.of("src/test/resources/released/plugins-1.0.jar"), deploy.resolve("released.jar"));
        // Each link is down for 974 hours in 8,766 + 974, a tenth of the time.
        netrel.write("path.csv", "from,to,failure rate,mttr\na,b,2,487\nb,c,1,974\n");
    }

    private static Netrel.Outcome run(String... steps) throws Exception {
        netrel.write(
                "steps.json",
                ("{'network': {'file': 'path.csv'}, 'steps': [{" + String.join("}, {", steps) + "}]}")
                        .replace('\'', '"'));
        return netrel.run("run steps.json --json");
    }

    @Test
    void theyAreRightOnRatesAndRepairTimes() throws Exception {
        List<JsonObject> results = run(
                        "'command': 'analyse', 'measure': 'old-reach', 'estimator': 'old-sum'",
                        "'command': 'old-leaves'",
                        "'command': 'optimise', 'optimiser': 'old-twin', 'output': 'twin.json'",
                        "'command': 'analyse', 'measure': 'old-reach'")
                .results();

        assertThat(results.get(0).get("value").getAsDouble()).isCloseTo(0.81, within(1e-15));
        assertThat(results.get(1).get("leaves").getAsInt()).isEqualTo(2);
        assertThat(results.get(3).get("value").getAsDouble()).isCloseTo(0.99 * 0.9, within(1e-15));
        assertThat(folder.resolve("twin.json")).content().contains("\"failure-rate\": \"2\"", "\"mttr\": \"487\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            old-reach  | 'command': 'analyse', 'measure': 'old-reach'
            old-leaves | 'command': 'old-leaves'
            old-twin   | 'command': 'optimise', 'optimiser': 'old-twin', 'measure': 'dry'
            old-degree | 'command': 'analyse', 'measure': 'dry', 'estimator': 'critical-groups', 'ranking': 'old-degree'
            """)
    void thoseThatReadTheTopologyAreRefusedAnAspect(String plugin, String step) throws Exception {
        run("'command': 'optimise', 'optimiser': 'flood'", step).assertRefused(2, "tidal links", plugin);
    }

    @Test
    void aMeasureAndAnEstimatorAreRightOnHazardsAndAnAnalysisIsRefused() throws Exception {
        netrel.write("storms.csv", "id,q,links,exclusive\neast,0.2,e1,storm\nwest,0.3,e1;e2,storm\n");
        assertThat(netrel.run("analyse path.csv --hazards storms.csv --measure old-reach --estimator old-sum --json")
                        .value())
                .isCloseTo(0.5 * 0.81, within(1e-15));
        netrel.run("old-leaves path.csv --hazards storms.csv").assertRefused(2, "hazards", "old-leaves");
    }

    @Test
    void anEstimatorIsRightOnAnAspectAndAFormatWarnsOfIt() throws Exception {
        Netrel.Outcome outcome = run(
                "'command': 'optimise', 'optimiser': 'flood', 'output': 'tidal.pairs'",
                "'command': 'analyse', 'measure': 'dry', 'estimator': 'old-sum'");

        assertThat(outcome.results().get(1).get("value").getAsDouble()).isCloseTo(0.81, within(1e-15));
        assertThat(outcome.err()).contains("old-pairs cannot hold the network's tidal links");
    }
}
