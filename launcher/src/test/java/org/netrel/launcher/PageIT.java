package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The main journeys through the page and the report, in a real browser. More are in bundles/web/src/test/js. */
class PageIT {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Server server;

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser();
        server = new Server(folder, "--workers 2");
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void followTheStartUpLink() throws Exception {
        browser.driver.get("about:blank");
        browser.driver.get(server.link.toString());
        browser.element("#file");
    }

    @AfterEach
    void theConsoleIsSilent() {
        assertThat(browser.errors()).isEmpty();
    }

    /** Its names are awkward: markup, an id with a comma, and a label that is another node's id. */
    private static Path markedUpRing() throws IOException {
        return Files.writeString(folder.resolve("ring.json"), """
                {"name": "MARKUP", "nodes": [{"id": "a", "label": "MARKUP"}, {"id": "b"}, {"id": "c,d", "label": "a"}],
                 "links": [{"from": "a", "to": "b", "p": 0.9}, {"from": "b", "to": "c,d", "p": 0.9},
                           {"from": "c,d", "to": "a", "p": 0.9}]}""".replace("MARKUP", MARKUP));
    }

    private static void openTheRing() throws Exception {
        browser.element("#file").sendKeys(markedUpRing().toString());
        browser.awaitText(".headline", "0.972");
    }

    @Test
    void aClickInspectsAndOnlyPickingChangesTheQuestion() throws Exception {
        openTheRing();
        browser.clickOnMap("node:a");
        browser.awaitText(".inspector h2", MARKUP);
        assertThat(browser.text(".headline")).isEqualTo("0.972");
        assertThat(browser.text(".findings, #tables, .map-title")).contains(MARKUP);
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("token");

        browser.element("#back").click();
        browser.element("#pick-terminals").click();
        browser.clickOnMap("node:b");
        browser.clickOnMap("node:c,d");
        assertThat(browser.text(".answer")).isEmpty();
        browser.element("#done").click();
        browser.awaitText(".headline", "0.981");
        assertThat(browser.text(".answer")).contains("k-terminal", "exact", "Nines", "Downtime per year");

        followTheStartUpLink();
        browser.element("#open-jobs").click();
        browser.element("#jobs-dialog td button").click();
        browser.awaitText(".headline", "0.981");
        assertThat(browser.element("#field-terminals").getDomProperty("value")).isEqualTo("b, \"c,d\"");
    }

    @Test
    void anEditIsAnsweredWithBeforeAndAfterAndCanBeUndone() throws Exception {
        openTheRing();
        browser.clickOnMap("link:e1");
        browser.element("#edit-q").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.5");
        assertThat(browser.text(".answer")).isEmpty();
        browser.element("#edit-q").sendKeys(Keys.ENTER);
        browser.awaitText(".change", "Failure probability\t0.028\t0.1");

        browser.element("#undo").click();
        browser.awaitText(".headline", "0.972");
        assertThat(browser.element("#edit-q").getDomProperty("value")).isEqualTo("0.1");
    }

    @Test
    void theAuditAsksForWhatIsMissing() throws Exception {
        browser.element("#example-water").click();
        browser.element("#ask-link-q").sendKeys("0.1%", Keys.ENTER);

        browser.awaitText(".findings", "Who suffers most");
        assertThat(browser.text(".answer")).contains("supply", "L/s", "exact");
    }

    @Test
    void theChartIsLiveAndStopKeepsTheBounds() throws Exception {
        Path mesh = Files.write(
                folder.resolve("mesh.csv"),
                IntStream.range(1, 400)
                        .mapToObj(
                                i -> (i == 1 ? "from,to\n" : "") + (i - 1) + "," + i + "\n" + i + "," + (i + 20) % 400)
                        .toList());
        browser.element("#file").sendKeys(mesh.toString());
        browser.choose("#field-estimator", "monte-carlo");
        browser.type("time-limit", "5m");
        browser.type("rel-error", "1e-6");
        browser.type("link-q", "0.2");
        browser.choose("#task", "analyse");
        browser.awaitText(".task", "How reliable each network is");
        browser.element(".chart canvas");
        browser.element("#stop").click();

        browser.awaitText("#answer", "The work was stopped");
        assertThat(browser.text(".answer")).contains("confidence", "between");
    }

    @Test
    void aDeployedPluginGetsAFormAndABadJarItsReason() throws Exception {
        openTheRing();
        Files.writeString(server.home.resolve("deploy/torn.jar"), "PK");
        Files.copy(Server.QUORUM, server.home.resolve("deploy/quorum.jar"));

        browser.choose("#field-measure", "quorum");
        browser.awaitText("label[for=field-quorum-size]", "Size of the quorum (nodes)");
        browser.type("quorum-size", "3");
        browser.awaitText(".change", "Failure probability\t0.001\t0.028");
        browser.element("#open-plugins").click();
        browser.awaitText("#plugins-dialog", "torn.jar is not used");
    }

    @Test
    void theNativeFormHasTheTablesBuiltInAndDerivesNothing() throws Exception {
        JsonObject converted = Server.object(server.post("native", """
                {"network": {"name": "line.csv", "text": "from,to,failure rate\\na,b,2\\n"},
                 "steps": [{"command": "analyse", "repair-hours": 8, "nodes": {"name": "n.csv", "text": "id,demand\\na,0\\nb,5\\n"}}]}"""));

        assertThat(converted.get("spent").toString()).isEqualTo("[\"nodes\"]");
        assertThat(converted.get("text").getAsString())
                .contains("\"demand\": \"5\"", "\"failure-rate\": \"2\"")
                .doesNotContain("\"p\"", "\"q\"", "mttr");
    }

    @Test
    void aReportDrawsTablesAndSeries() throws Exception {
        Netrel.Outcome outcome = new Netrel(folder).run("sweep --points 3 --report sweep.html", markedUpRing());
        assertThat(outcome.exit()).as(outcome.err()).isZero();

        browser.driver.get(folder.resolve("sweep.html").toUri().toString());

        browser.awaitText(".sheet tbody tr", "0.9\t0.972\t0.028\texact");
        Await.until(
                "the plot is drawn", () -> !"0".equals(browser.element(".plot").getDomProperty("naturalWidth")));
    }

    @Test
    void aStepWithOnlyTextStillShows() throws Exception {
        Path report = folder.resolve("old.html");
        assertThat(new Netrel(folder)
                        .run("importance --report old.html", markedUpRing())
                        .exit())
                .isZero();
        Files.writeString(report, Files.readString(report).replace("\"parts\":", "\"unknown\":"));

        browser.driver.get(report.toUri().toString());

        browser.awaitText(".legend", "Criticality");
        assertThat(browser.text(".headline")).isEqualTo("0.028");
        assertThat(browser.text("pre")).contains("Birnbaum", MARKUP, "Reliability          0.972");
    }

    @Test
    void aReportFromTheCommandLineStandsAlone() throws Exception {
        Netrel.Outcome outcome = new Netrel(folder).run("importance --report report.html", markedUpRing());
        assertThat(outcome.exit()).as(outcome.err()).isZero();

        browser.driver.get(folder.resolve("report.html").toUri().toString());

        browser.awaitText(".legend", "Criticality");
        assertThat(browser.text(".headline")).isEqualTo("0.972");
        assertThat(browser.text("table")).contains(MARKUP);
        assertThat(browser.text(".inputs")).containsPattern("ring.json\\s+SHA-256 [0-9a-f]{64}");
        assertThat(browser.driver.executeScript(
                        "return [document.images.length, performance.getEntriesByType('resource').length]"))
                .isEqualTo(List.of(0L, 0L));
    }
}
