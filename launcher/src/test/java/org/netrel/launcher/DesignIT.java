package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignIT {
    @TempDir
    Path folder;

    private Netrel netrel;

    @BeforeEach
    void start() {
        netrel = new Netrel(folder);
    }

    private static double valueOf(JsonObject optimised) {
        return optimised.getAsJsonObject("result").get("value").getAsDouble();
    }

    @Test
    void importanceWorksOnTheDesignOfTheStepBefore() throws Exception {
        List<JsonObject> steps = netrel.run("run --json", Netrel.EXAMPLES.resolve("design.pipeline.json"))
                .results();
        assertThat(steps).hasSize(2);
        assertThat(valueOf(steps.get(1))).isCloseTo(valueOf(steps.get(0)), within(1e-12));
        assertThat(steps.get(1).getAsJsonArray("elements"))
                .hasSize(steps.get(0)
                                .getAsJsonObject("solution")
                                .getAsJsonArray("links")
                                .size()
                        + 1);
    }

    @Test
    void sinksNeedNoMeasureAndAreCarriedByTheFile() throws Exception {
        JsonObject placed = netrel.run(
                        "optimise sinks --range 30 --count 2 --node-p 0.9 --output placed.json --json",
                        Netrel.EXAMPLES.resolve("field.csv"))
                .result();
        assertThat(placed.getAsJsonObject("result").get("measure").getAsString())
                .isEqualTo("connected-sensors");
        assertThat(netrel.run("analyse placed.json --json").value()).isCloseTo(valueOf(placed), within(1e-12));
    }

    @Test
    void relaysServeTheWeakestSensorAndAreCarriedByTheFile() throws Exception {
        JsonObject placed = netrel.run(
                        "optimise relays --sinks barn --range 60 --unit-p 0.9 --target 0.97 --output relays.json --json",
                        Netrel.EXAMPLES.resolve("poles.csv"))
                .result();
        assertThat(netrel.run("analyse relays.json --measure weakest-sensor --json")
                        .value())
                .isCloseTo(valueOf(placed), within(1e-12))
                .isGreaterThanOrEqualTo(0.97);
    }

    @Test
    void sitesAloneArePairedAndPricedByDistanceAndTheCurveIsWritten() throws Exception {
        netrel.write("square.csv", "site,east,north\nå,0,0\nb,3,0\nc,3,4\nd,0,4\n");
        JsonObject ring = netrel.run(
                        "optimise topology square.csv --map id=site,x=east,y=north --encoding windows-1252 --all-pairs --length-unit km --cost-per-km 2 --link-p 0.9 --budget 28 --curve 3 --plot c.svg --table c.csv --json")
                .result();
        assertThat(ring.getAsJsonObject("solution").get("cost").getAsDouble()).isEqualTo(28);
        assertThat(ring.getAsJsonArray("warnings")).isEmpty();
        assertThat(valueOf(ring)).isCloseTo(0.6561 + 4 * 0.729 * 0.1, within(1e-12));
        assertThat(Files.readAllLines(folder.resolve("c.csv"))).hasSize(4);
        assertThat(Files.readString(folder.resolve("c.svg"))).startsWith("<svg");
    }

    @Test
    void sparesAgreeWithTheirSimulation() throws Exception {
        JsonObject result = netrel.run("optimise spares --json", Netrel.EXAMPLES.resolve("station.spares.json"))
                .result()
                .getAsJsonObject("result");
        JsonObject simulated = result.getAsJsonObject("simulation").getAsJsonObject("failure");
        assertThat(1 - result.get("value").getAsDouble())
                .isBetween(
                        simulated.get("lower").getAsDouble(),
                        simulated.get("upper").getAsDouble());
    }
}
