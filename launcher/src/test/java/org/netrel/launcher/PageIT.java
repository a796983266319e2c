package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.openqa.selenium.interactions.Actions;

/** The page and the report in a real browser. */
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
        browser.element("#task");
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

    private static void open(Path file, String size) throws Exception {
        browser.element("#file").sendKeys(file.toString());
        browser.awaitText(".map-title", size);
    }

    private static void openExample(int index, String size) throws Exception {
        browser.choose("#example", Integer.toString(index));
        browser.awaitText(".map-title", size);
    }

    private static void clickNode(int index) throws Exception {
        List<?> offset = (List<?>) browser.onMap("[map.nodes()[" + index
                + "].renderedPosition()].flatMap(at => [at.x - map.width() / 2, at.y - map.height() / 2])");
        new Actions(browser.driver)
                .moveToElement(
                        browser.element(".canvas"),
                        ((Number) offset.get(0)).intValue(),
                        ((Number) offset.get(1)).intValue())
                .click()
                .perform();
    }

    @Test
    void clickedTerminalsAreAnalysedAndLabelsStayText() throws Exception {
        open(markedUpRing(), "3 nodes");
        clickNode(0);
        clickNode(2);
        browser.element("#run").click();

        browser.awaitText(".headline", "0.981");
        assertThat(browser.text(".answer")).contains("k-terminal", "exact", "Nines", "Downtime per year");
        assertThat(browser.text(".map-title")).contains(MARKUP);
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("token");

        followTheStartUpLink();
        browser.element("#open-jobs").click();
        browser.element("#jobs[open] td button").click();
        browser.awaitText(".headline", "0.981");
        assertThat(browser.element("#field-terminals").getDomProperty("value")).isEqualTo("a, \"c,d\"");
    }

    @Test
    void furtherFilesOfLinksStayWithTheirJob() throws Exception {
        open(markedUpRing(), "3 nodes");
        browser.element("#field-links")
                .sendKeys(Files.writeString(folder.resolve("spur.csv"), "from,to,p\nb,x,0.5") + "\n"
                        + Files.writeString(folder.resolve("tail.csv"), "from,to,p\nx,y,0.5"));
        browser.awaitText(".map-title", "5 nodes");
        browser.element("#run").click();
        browser.awaitText(".headline", "0.243");

        followTheStartUpLink();
        browser.element("#open-jobs").click();
        browser.element("#jobs[open] td button").click();
        browser.awaitText(".headline", "0.243");
        assertThat(browser.element("label[for=field-links]").getDomProperty("textContent"))
                .contains("spur.csv, tail.csv");
    }

    @Test
    void importanceColoursTheMapAndADesignIsDrawnOverIt() throws Exception {
        openExample(0, "20 nodes");
        assertThat(browser.onMap("map.$('[name=\"Lisbon\"]').position().y > map.$('[name=\"Oslo\"]').position().y"))
                .isEqualTo(true);
        browser.choose("#task", "importance");
        browser.element("#field-cuts");
        browser.element("#run").click();
        browser.awaitText(".legend", "Criticality");
        assertThat(browser.onMap("map.edges('[heat=1]').data('name')")).isEqualTo("Warsaw – Helsinki");

        // Here the candidates are nodes, and in the next task a file.
        browser.choose("#task", "optimise sinks");
        browser.type("candidates", "Oslo");
        browser.choose("#task", "optimise reinforce");
        browser.type("add", "2");
        browser.type("link-q", "0.002");
        browser.element("#run").click();
        browser.awaitText(".legend", "Added");
        assertThat(browser.onMap("[map.edges().length, map.edges('.added').length]"))
                .isEqualTo(List.of(34L, 2L));
    }

    @Test
    void sampledCriticalitiesShowTheirIntervals() throws Exception {
        openExample(0, "20 nodes");
        browser.choose("#task", "importance");
        browser.element("#field-cuts");
        browser.choose("#field-estimator", "monte-carlo");
        browser.type("time-limit", "2s");
        browser.element("#run").click();

        browser.awaitText(".answer", "confidence");
        assertThat(browser.text("#outcome td small")).containsPattern("\\d to \\d");
    }

    @Test
    void chosenSinksAreMarkedBesideTheGivenOne() throws Exception {
        openExample(1, "35 nodes");
        browser.choose("#task", "optimise sinks");
        browser.type("count", "1");
        browser.element("#run").click();

        browser.awaitText(".answer", "connected-sensors");
        assertThat(browser.onMap("map.nodes('.sinks').length")).isEqualTo(2L);
    }

    @Test
    void theChartIsLiveAndStopKeepsTheBounds() throws Exception {
        openExample(2, "400 nodes");
        browser.choose("#field-estimator", "monte-carlo");
        browser.element("#field-time-limit").clear();
        browser.type("time-limit", "5m");
        browser.element("#run").click();
        browser.element(".chart canvas");
        browser.element("#stop").click();

        browser.awaitText("#status", "cancelled");
        assertThat(browser.text(".answer")).contains("confidence", "between");
    }

    @Test
    void estimatorsStandSideBySide() throws Exception {
        open(markedUpRing(), "3 nodes");
        browser.type("time-limit", "50ms");
        browser.element("#compare").click();

        browser.awaitText(".comparison", "weighted-stratified");
        assertThat(browser.text(".comparison"))
                .containsPattern("frontier\\s+exact\\s+0.028")
                .contains("monte-carlo");
    }

    @Test
    void aDeployedPluginGetsAFormAndABadJarItsReason() throws Exception {
        open(markedUpRing(), "3 nodes");
        Files.writeString(server.home.resolve("deploy/torn.jar"), "PK");
        Files.copy(Server.QUORUM, server.home.resolve("deploy/quorum.jar"));

        browser.choose("#field-measure", "quorum");
        browser.type("quorum-size", "2");
        browser.element("#run").click();
        browser.awaitText(".answer", "quorum 1.0.0");
        assertThat(browser.text(".headline")).isEqualTo("0.999");
        browser.element("#open-plugins").click();
        browser.awaitText("#plugins", "torn.jar is not used");
    }

    @Test
    void fiveThousandNodesAreDrawnAndPickedByKeyboard() throws Exception {
        Path tree = Files.write(
                folder.resolve("tree.csv"),
                IntStream.range(0, 5000)
                        .mapToObj(i -> i == 0 ? "from,to" : i / 3 + "," + i)
                        .toList());
        open(tree, "5,000 nodes");

        browser.element(".canvas").sendKeys(Keys.ARROW_RIGHT, Keys.ENTER, Keys.ARROW_LEFT, Keys.ENTER);

        assertThat(browser.element("#field-terminals").getDomProperty("value")).matches("0, \\d+");
        assertThat(browser.onMap("[map.nodes().length, map.nodes('.terminals').length]"))
                .isEqualTo(List.of(5000L, 2L));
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
