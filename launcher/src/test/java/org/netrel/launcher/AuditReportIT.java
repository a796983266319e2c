package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The audit of two files from the command line, and its page in a browser. */
class AuditReportIT {
    private static final String MARKUP = "<img src=x>";

    @TempDir
    Path folder;

    @Test
    void eachFileGetsADocumentWithWordsMapTablesAndInputs() throws Exception {
        Netrel netrel = new Netrel(folder);
        netrel.write("known.csv", "from,to,q,mttr\na,b,0.1,2\nb,c,0.1,2\nc,a,0.1,2\nc," + MARKUP + ",0.1,2\n");
        netrel.write(
                "bare.csv",
                "from,to\n"
                        + IntStream.range(0, 12)
                                .mapToObj(i -> i + "," + (i + 1) + "\n")
                                .collect(Collectors.joining()));

        Netrel.Outcome outcome = netrel.run("audit known.csv bare.csv --json --report audit.html");

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.results())
                .extracting(result -> result.get("result").isJsonNull())
                .containsExactly(false, true);
        try (Browser browser = new Browser()) {
            browser.driver.get(folder.resolve("audit.html").toUri().toString());
            browser.awaitText(".document .lead", "All 4 nodes are connected 87.48% of the time");
            assertThat(browser.text(".document:first-of-type"))
                    .containsSubsequence(
                            "Node " + MARKUP + " suffers most",
                            "The colours follow",
                            "Single points of failure",
                            "Outages a year",
                            "Assumptions",
                            "SHA-256");
            assertThat(browser.text(".document:last-of-type aside")).contains("--link-q");
            assertThat(browser.text(".document:last-of-type"))
                    .contains("The first 10 of 12.")
                    .doesNotContain("e12");
            browser.element(".document:last-of-type .note button").click();
            assertThat(browser.text(".document:last-of-type")).contains("link e12 (11 - 12)");
            assertThat(browser.driver.executeScript("return document.images.length"))
                    .isEqualTo(0L);
            assertThat(browser.errors()).isEmpty();
        }
    }
}
