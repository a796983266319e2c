package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CapacityIT {
    @TempDir
    Path folder;

    /** The long demand is routed first and blocks both short ones, so it takes the embedded solver to carry 2. */
    @Test
    void aRoutingThatNeedsTheSolverNamesItsBottlenecks() throws Exception {
        Netrel netrel = new Netrel(folder);
        netrel.write("line.csv", "id,from,to,capacity,q\nab,a,b,1,0.1\nbc,b,c,1,0\n");
        netrel.write("demands.csv", "from,to,volume\na,c,1\na,b,2\nb,c,2\n");

        Netrel.Outcome outcome = netrel.run("analyse line.csv --demands demands.csv --capacities --json");

        JsonObject result = outcome.result();
        assertThat(result.get("value").getAsDouble()).isCloseTo(0.9 * 2 + 0.1, within(1e-12));
        assertThat(result.get("assumption").getAsString()).contains("transport model");
        assertThat(result.get("warnings").toString()).contains("3 of 5 is not served", "a - b, b - c");
        assertThat(result.getAsJsonArray("bottlenecks").asList())
                .map(link -> link.getAsJsonObject().get("id").getAsString() + " "
                        + link.getAsJsonObject()
                                .getAsJsonObject("chance")
                                .get("upper")
                                .getAsFloat())
                .containsExactly("bc 1.0", "ab 0.9");
    }
}
