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
import org.openqa.selenium.interactions.Actions;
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
        unfolded(select + " option[value='" + value + "']").click();
    }

    /** Enters text in a parameter's field, which may be folded away. */
    void type(String parameter, String text) throws Exception {
        unfolded("#field-" + parameter).sendKeys(text, Keys.ENTER);
    }

    WebElement unfolded(String selector) throws Exception {
        WebElement element = element(selector);
        driver.executeScript("arguments[0].closest('details')?.setAttribute('open', '')", element);
        return element;
    }

    /** Clicks where the map draws an item, such as {@code node:a}. */
    void clickOnMap(String key) throws Exception {
        WebElement map = element(".canvas");
        List<?> place = (List<?>)
                driver.executeScript("return import('./work/app.js').then(({ map }) => map.locate(arguments[0]))", key);
        new Actions(driver)
                .moveToElement(
                        map,
                        ((Number) place.get(0)).intValue() - map.getSize().width / 2,
                        ((Number) place.get(1)).intValue() - map.getSize().height / 2)
                .click()
                .perform();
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
