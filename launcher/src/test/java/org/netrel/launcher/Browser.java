package org.netrel.launcher;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium. Without it the tests are skipped, unless {@code CI} is {@code true}. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(find("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless=new",
                        "--window-size=1440,1000",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(find("chromedriver"))
                        .build(),
                options);
    }

    private static File find(String... names) {
        Optional<File> found = Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
        String message = "The browser tests need " + names[0] + " on the PATH.";
        Assumptions.assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), message);
        return found.orElseThrow(() -> new AssertionError(message));
    }

    WebElement element(String selector) throws Exception {
        Await.until(
                selector + " appears",
                () -> !driver.findElements(By.cssSelector(selector)).isEmpty());
        return driver.findElement(By.cssSelector(selector));
    }

    void awaitText(String selector, String text) throws Exception {
        try {
            Await.until(selector + " shows " + text, () -> text(selector).contains(text));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + ", but the page shows " + text("body") + errors(), e);
        }
    }

    String text(String selector) {
        return (String) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText).join()", selector);
    }

    void choose(String select, String value) throws Exception {
        element(select + " option[value='" + value + "']").click();
    }

    void type(String parameter, String text) throws Exception {
        element("#field-" + parameter).sendKeys(text, Keys.TAB);
    }

    /** Evaluates an expression in which {@code map} is the Cytoscape instance of the first map. */
    Object onMap(String expression) {
        return driver.executeScript("const map = document.querySelector('.canvas')._cyreg.cy; return " + expression);
    }

    /** What the console has logged since the last call: exceptions, failed requests and refusals by the security policy. */
    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
