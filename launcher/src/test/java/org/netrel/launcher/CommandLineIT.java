package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineIT {
    @TempDir
    Path folder;

    private Netrel netrel;

    @BeforeEach
    void writeARing() throws IOException {
        netrel = new Netrel(folder);
        netrel.write("ring.csv", "from,to\na,b\nb,c\nc,a\n");
    }

    @Test
    void textLeadsWithTheAnswer() throws Exception {
        Netrel.Outcome outcome = netrel.run("analyze ring.csv --link-p 0.9");

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out().lines().limit(5).map(line -> line.replaceAll(" +", " ")))
                .containsExactly(
                        "Reliability 0.972 (all-terminal)",
                        "Failure probability 0.028",
                        "Availability 97.2%",
                        "Nines 1.55",
                        "Downtime per year 10.2 days");
    }

    @Test
    void aBadFileIsReportedAndTheRestRun() throws Exception {
        netrel.write("bad.csv", "from,to,p\na,b,0.9\nb,c,1.7\n");

        Netrel.Outcome outcome =
                netrel.run("analyse ring.csv bad.csv missing.csv ring.csv --link-p 0.9 --terminals a,b --json");

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.results())
                .map(result -> result.get("measure").getAsString())
                .containsExactly("k-terminal", "k-terminal");
        assertThat(outcome.err().lines()).hasSize(2);
        assertThat(outcome.err()).contains("bad.csv, line 3", "1.7", "missing.csv");
    }

    @Test
    void aThresholdDecidesTheExitCode() throws Exception {
        Netrel.Outcome outcome = netrel.run("analyse ring.csv --link-p 0.9 --threshold 0.99 --json --trace trace.csv");

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.results().get(0).get("decision").getAsString()).isEqualTo("below");
        assertThat(Files.readAllLines(folder.resolve("trace.csv")))
                .first()
                .asString()
                .startsWith("result,seconds,value,lower,upper");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyse ring.csv                                | --link-p
            analyse ring.csv --link-p 1.5                   | 1.5
            analyse ring.csv --link-pp 0.9                  | Did you mean '--link-p'
            analyse ring.csv --link-p 0.9 --estimator front | Did you mean 'frontier'
            analyse ring.csv --link-p 0.9 --terminals a,zed | 'zed'
            analyse ring.csv --link-p 0.9 --max-hops 2      | --measure hop-limited
            anlyse ring.csv                                 | Did you mean 'analyse'
            generate grid --rows 2 --output nowhere/g.json  | nowhere
            """, quoteCharacter = '"')
    void badUsageGetsOneMessage(String line, String named) throws Exception {
        netrel.run(line).assertRefused(2, named);
    }

    @Test
    void aGeneratedNetworkIsTooLargeToEnumerate() throws Exception {
        assertThat(netrel.run("generate complete --nodes 12 --link-q 0.1 --output k12.graphml")
                        .exit())
                .isZero();

        netrel.run("analyse k12.graphml --estimator enumeration").assertRefused(3, "66", "frontier");
    }

    @Test
    void aSmallHeapGivesBoundsNotAnError() throws Exception {
        netrel.run("generate grid --rows 13 --link-p 0.9 --output grid.csv");

        JsonObject result = netrel.with("NETREL_OPTS", "-Xmx32m")
                .run("analyse grid.csv --estimator frontier --json")
                .result();

        assertThat(result.get("guarantee").getAsString()).isEqualTo("bounds");
        assertThat(result.get("lower").getAsDouble())
                .isBetween(0.89, result.get("upper").getAsDouble());
    }

    @Test
    void endingTheProcessPrintsTheBestIntervalSoFar() throws Exception {
        netrel.run("generate grid --rows 20 --link-p 0.99 --output grid.csv");
        Netrel.Started started = netrel.with("NETREL_OPTS", "-Dnetrel.terminal=true")
                .start("analyse grid.csv --estimator frontier --json");
        while (started.process().isAlive() && !Files.readString(started.err()).contains("% failure")) {
            Thread.sleep(50);
        }

        started.process().destroy();
        Netrel.Outcome outcome = started.finish();

        assertThat(outcome.results().get(0).get("guarantee").getAsString()).isEqualTo("bounds");
        assertThat(outcome.err()).contains("Interrupted");
    }

    @Test
    void aPipelineFindsFilesBesideItself() throws Exception {
        Netrel.Outcome outcome = netrel.run("run --json", Netrel.EXAMPLES.resolve("checks.pipeline.json"));

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.results().get(0).get("bridges").getAsInt()).isZero();
        assertThat(outcome.results().get(2).get("decision").getAsString()).isEqualTo("above");
    }

    @Test
    void bashCompletesCommandsFlagsAndPlugins() throws Exception {
        netrel.write("netrel.bash", netrel.run("completion").out());
        String complete =
                "source netrel.bash; try() { COMP_WORDS=(netrel \"$@\"); COMP_CWORD=$#; COMP_LINE=\"netrel $*\";"
                        + " _complete_netrel 2>/dev/null; echo \"${COMPREPLY[*]}\"; };"
                        + " try impo; try optimise sinks --cou; try analyse --estimator fro";

        assertThat(netrel.at(Path.of("bash")).run("-c", complete).out().lines())
                .containsExactly("importance", "--count", "frontier");
    }

    @Test
    void controlCharactersInLabelsStayText() throws Exception {
        netrel.write("odd.json", """
                {"nodes": [{"id": "a", "label": "\\u001b[2JÅ"}, {"id": "b"}], "links": [{"from": "a", "to": "b"}]}""");

        assertThat(netrel.with("LC_ALL", "C").run("info odd.json").out())
                .contains("\\u001b[2JÅ")
                .doesNotContain("\u001b");
    }

    @Test
    void aDeployedPluginBringsItsFlagsAndBadJarsHarmNothing() throws Exception {
        Path deploy = folder.resolve("my home/deploy");
        PluginJars.build("failures", "2.1.0", deploy.resolve("failures.jar"));
        PluginJars.build("impostor", "1.0.0", deploy.resolve("impostor.jar"));
        Files.writeString(deploy.resolve("torn.jar"), "PK");

        Netrel.Outcome measured = netrel.run(
                "analyse ring.csv --link-p 0.9 --measure few-failures --most-failures 2 --json --home",
                deploy.getParent());
        Netrel.Outcome listed = netrel.run("plugins --home", deploy.getParent());

        assertThat(measured.value()).isCloseTo(0.999, within(1e-12));
        assertThat(listed.out()).containsPattern("few-failures +2.1.0").contains("--most-failures");
        assertThat(listed.err()).contains("torn.jar", "'all-terminal' is taken");
        assertThat(netrel.run("analyse --help --home", deploy.getParent()).out())
                .contains("--most-failures N", "100% of", "Examples:");
    }
}
