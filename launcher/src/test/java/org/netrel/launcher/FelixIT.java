package org.netrel.launcher;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Source;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Monitor;
import org.netrel.host.HostEngine;
import org.netrel.host.Installed;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The shipped bundles in Felix, with plugins coming and going while it runs. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class FelixIT {
    private static final Path SAMPLES = Path.of("target/samples").toAbsolutePath();

    @Inject
    private BundleContext context;

    @Inject
    private HostEngine engine;

    @Configuration
    public Option[] bundles() throws Exception {
        PluginJars.build("failures", "1.0.0", SAMPLES.resolve("first.jar"));
        PluginJars.build("failures", "2.0.0", SAMPLES.resolve("second.jar"));
        return ExamOptions.features("core", "formats");
    }

    private double analyseRing(String... arguments) {
        return (Double) analyseRing(engine, arguments).fields().get("value");
    }

    static Report analyseRing(HostEngine engine, String... arguments) {
        List<Report> reports = new ArrayList<>();
        Step step = new Step("analyse", Arguments.of(arguments).with("link-p", "0.9"));
        engine.run(
                new Pipeline(Source.ofText("ring.csv", "from,to\na,b\nb,c\nc,a\n"), List.of(step)),
                Monitor.NONE,
                reports::add);
        return reports.get(0);
    }

    private List<String> versionsOf(String id) {
        return engine.installed().stream()
                .filter(entry -> entry.plugin().id().equals(id))
                .map(Installed::version)
                .toList();
    }

    @Test
    public void theServicesAppearAndCompose() {
        List<String> ids =
                engine.installed().stream().map(entry -> entry.plugin().id()).toList();

        assertTrue(
                ids.toString(),
                ids.containsAll(
                        List.of("analyse", "all-terminal", "k-terminal", "auto", "frontier", "enumeration", "gml")));
        assertEquals(List.of(), engine.rejected());
        assertEquals(0.972, analyseRing(), 1e-12);
    }

    @Test
    public void aBundleIsInstalledUpdatedAndRemoved() throws Exception {
        Bundle bundle =
                context.installBundle(SAMPLES.resolve("first.jar").toUri().toString());
        bundle.start();
        assertEquals(List.of("1.0.0"), versionsOf("few-failures"));
        assertEquals(0.729, analyseRing("measure", "few-failures", "most-failures", "0"), 1e-12);

        bundle.update(Files.newInputStream(SAMPLES.resolve("second.jar")));
        assertEquals(List.of("2.0.0"), versionsOf("few-failures"));
        assertEquals(0.999, analyseRing("measure", "few-failures", "most-failures", "2"), 1e-12);

        bundle.uninstall();
        assertEquals(List.of(), versionsOf("few-failures"));
        assertThrows(InputException.class, () -> analyseRing("measure", "few-failures"));
    }

    @Test
    public void anAbsentEstimatorIsNamedAndAnotherServes() throws Exception {
        Bundle frontier = FrameworkUtil.getBundle(
                engine.plugins().require(Estimator.class, "frontier").getClass());
        frontier.stop();
        try {
            InputException absent = assertThrows(InputException.class, () -> analyseRing("estimator", "frontier"));
            assertTrue(absent.getMessage(), absent.remedy().contains("enumeration"));
            assertEquals(0.972, analyseRing(), 1e-12);
        } finally {
            frontier.start();
        }
    }
}
