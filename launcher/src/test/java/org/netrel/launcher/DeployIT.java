package org.netrel.launcher;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.inject.Inject;
import org.junit.After;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.netrel.api.InputException;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.PluginException;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.measure.Measure;
import org.netrel.host.HostEngine;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.OptionUtils;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.BundleContext;

/** Jars coming and going in a deploy folder that FileInstall watches. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class DeployIT {
    private static final Path SAMPLES = Path.of("target/samples").toAbsolutePath();
    private static final Path DEPLOY = Path.of("target/exam-deploy").toAbsolutePath();

    @Inject
    private HostEngine engine;

    @Inject
    private BundleContext context;

    @Configuration
    public Option[] bundles() throws Exception {
        for (String sample : List.of("failures", "faulty", "gated", "impostor")) {
            PluginJars.build(sample, "1.0.0", SAMPLES.resolve(sample + ".jar"));
        }
        Files.createDirectories(DEPLOY);
        deleteJars();
        return OptionUtils.combine(
                ExamOptions.features("core", "formats"),
                CoreOptions.bundle(shipped("netrel-deployer").toUri().toString()),
                CoreOptions.bundle(shipped("felix.fileinstall").toUri().toString()),
                CoreOptions.frameworkProperty("netrel.deploy").value(DEPLOY.toString()),
                CoreOptions.frameworkProperty("ds.log.enabled").value("false"),
                CoreOptions.systemProperty("org.ops4j.pax.logging.service.frameworkEventsLogLevel")
                        .value("DISABLED"),
                CoreOptions.frameworkProperty("felix.log.level").value("0"),
                CoreOptions.frameworkProperty("felix.fileinstall.dir").value(DEPLOY.toString()),
                CoreOptions.frameworkProperty("felix.fileinstall.poll").value("10"),
                CoreOptions.frameworkProperty("felix.fileinstall.disableNio2").value("true"),
                CoreOptions.frameworkProperty("felix.fileinstall.log.level").value("0"));
    }

    private static Path shipped(String name) {
        return Arrays.stream(Netrel.DISTRIBUTION.resolve("bundles").toFile().listFiles())
                .filter(jar -> jar.getName().contains(name))
                .findFirst()
                .orElseThrow()
                .toPath();
    }

    private static void deleteJars() {
        Arrays.stream(DEPLOY.toFile().listFiles()).forEach(File::delete);
    }

    @After
    public void emptyTheFolder() throws Exception {
        deleteJars();
        Await.until(
                "all are removed",
                () -> Arrays.stream(context.getBundles())
                        .noneMatch(bundle -> bundle.getLocation().contains("exam-deploy")));
        assertEquals(List.of(), engine.rejected());
    }

    private static Path deploy(String sample) throws IOException {
        return Files.write(DEPLOY.resolve(sample + ".jar"), Files.readAllBytes(SAMPLES.resolve(sample + ".jar")));
    }

    private Optional<Measure> measure(String id) {
        return engine.plugins().find(Measure.class, id);
    }

    private void awaitFault(String... words) throws Exception {
        Await.until(
                List.of(words) + " are reported",
                () -> engine.rejected().stream()
                        .anyMatch(fault -> Arrays.stream(words).allMatch(fault::contains)));
    }

    private Report analyse(String... arguments) {
        return FelixIT.analyseRing(engine, arguments);
    }

    private void assertUnharmed() {
        assertEquals(0.972, (Double) analyse().fields().get("value"), 1e-12);
    }

    @Test
    public void aHalfCopiedJarIsReportedAndTakenUpOnceComplete() throws Exception {
        byte[] whole = Files.readAllBytes(SAMPLES.resolve("failures.jar"));
        Files.write(DEPLOY.resolve("failures.jar"), Arrays.copyOf(whole, whole.length / 2));
        // Once a later jar is in use, the watcher has seen the half.
        deploy("gated");
        Await.until("the other is in use", () -> measure("gated").isPresent());
        awaitFault("failures.jar", "not a complete jar");
        assertUnharmed();

        deploy("failures");

        Await.until("it is in use", () -> measure("few-failures").isPresent());
    }

    @Test
    public void spareCopiesComeAndGoWithoutHarmToTheOriginals() throws Exception {
        Path original = deploy("failures");
        Await.until("it is in use", () -> measure("few-failures").isPresent());
        Measure before = measure("few-failures").orElseThrow();
        Path twin = Files.copy(original, DEPLOY.resolve("twin.jar"));
        Path library = Files.copy(shipped("gson"), DEPLOY.resolve("library.jar"));
        Path marker = deploy("gated");
        Await.until("the watcher has seen them", () -> measure("gated").isPresent());
        awaitFault("twin.jar", "already installed from failures.jar");
        awaitFault("library.jar", "already installed from gson");

        for (Path jar : List.of(twin, library, marker)) {
            Files.delete(jar);
        }
        Await.until("the watcher has missed them", () -> measure("gated").isEmpty());

        assertEquals(Optional.of(before), measure("few-failures"));
        assertUnharmed();
    }

    @Test
    public void anUnresolvableJarAndADuplicateIdAreReported() throws Exception {
        Manifest manifest = new Manifest(new ByteArrayInputStream("""
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: sample.lonely
                Import-Package: com.example.absent
                """.getBytes(StandardCharsets.UTF_8)));
        new JarOutputStream(Files.newOutputStream(DEPLOY.resolve("lonely.jar")), manifest).close();
        deploy("impostor");

        awaitFault("lonely.jar", "com.example.absent");
        awaitFault("sample.impostor", "'all-terminal' is taken");
        assertUnharmed();
    }

    @Test
    public void aPluginThatThrowsFailsOnlyThoseWhoChoseIt() throws Exception {
        deploy("faulty");
        awaitFault("Stillborn", "no licence key");
        awaitFault("Needy", "Semaphore");
        Await.until(
                "both are in use",
                () -> measure("brittle").isPresent()
                        && engine.plugins().find(Estimator.class, "clumsy").isPresent());

        assertUnharmed();
        assertTrue(
                analyse().warnings().toString(), analyse().warnings().toString().contains("'brittle'"));
        String reason = assertThrows(PluginException.class, () -> analyse("estimator", "clumsy"))
                .getMessage();
        assertTrue(reason, reason.contains("estimator 'clumsy' 1.0.0 threw"));
        awaitFault("'clumsy'", "tripped");
    }

    @Test
    public void aRunWhosePluginGoesAwayFailsWithTheReason() throws Exception {
        Path gate = Files.createTempDirectory(SAMPLES, "gate").resolve("open");
        Path jar = deploy("gated");
        Await.until("it is in use", () -> measure("gated").isPresent());
        CompletableFuture<Report> run =
                CompletableFuture.supplyAsync(() -> analyse("measure", "gated", "gate", gate.toString()));
        Await.until("it runs", () -> Files.exists(Path.of(gate + ".reached")));

        Files.delete(jar);
        deploy("failures");
        Await.until(
                "it has gone",
                () -> measure("gated").isEmpty() && measure("few-failures").isPresent());
        Files.createFile(gate);

        String reason =
                assertThrows(ExecutionException.class, run::get).getCause().getMessage();
        assertTrue(reason, reason.contains("'gated' 1.0.0 was removed or replaced"));
    }

    @Test
    public void aHundredRedeploymentsLeakNoClassLoader() throws Exception {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        for (int round = 0; round < 100; round++) {
            Path draft = Files.copy(
                    SAMPLES.resolve("failures.jar"), SAMPLES.resolve("draft"), StandardCopyOption.REPLACE_EXISTING);
            Files.setLastModifiedTime(draft, FileTime.fromMillis(1000L * (round + 1)));
            Files.move(draft, DEPLOY.resolve("failures.jar"), StandardCopyOption.ATOMIC_MOVE);
            Await.until("the new jar has been used", () -> usesNewLoader(loaders));
        }
        emptyTheFolder();

        Await.until("every loader is collected", () -> {
            System.gc();
            return loaders.stream().allMatch(loader -> loader.refersTo(null));
        });
    }

    private boolean usesNewLoader(List<WeakReference<ClassLoader>> known) {
        ClassLoader loader = measure("few-failures")
                .map(found -> found.getClass().getClassLoader())
                .orElse(null);
        if (loader == null || known.stream().anyMatch(old -> old.refersTo(loader))) {
            return false;
        }
        try {
            assertEquals(
                    0.729,
                    (Double) analyse("measure", "few-failures", "most-failures", "0")
                            .fields()
                            .get("value"),
                    1e-12);
        } catch (InputException | PluginException e) {
            // A refresh may restart the bundle once more.
            return false;
        }
        return known.add(new WeakReference<>(loader));
    }
}
