package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the API to the last released one, by bnd's rules of semantic versioning. */
class ApiBaselineIT {
    static final Path API =
            Netrel.DISTRIBUTION.resolve("lib/netrel-api-" + System.getProperty("netrel.version") + ".jar");
    private static final File RELEASED = new File("../bundles/api/baseline/netrel-api.jar");

    /** The packages that are broken, or that changed without a higher version. */
    private static List<String> faults(Jar api) throws Exception {
        try (Jar released = new Jar(RELEASED);
                Processor reporter = new Processor()) {
            return new Baseline(reporter, new DiffPluginImpl())
                    .baseline(api, released, null).stream()
                            .filter(info -> info.mismatch
                                    || info.packageDiff.getDelta() == Delta.MAJOR
                                    || info.packageDiff.getDelta() == Delta.REMOVED)
                            .map(info -> info.packageName + ": " + info.packageDiff.getDelta()
                                    + " change; bnd suggests version " + info.suggestedVersion)
                            .toList();
        }
    }

    @Test
    void theApiKeepsItsPromise() throws Exception {
        try (Jar api = new Jar(API.toFile())) {
            assertThat(faults(api)).isEmpty();
        }
    }

    @Test
    void aRemovedClassWouldBeNoticed() throws Exception {
        try (Jar api = new Jar(API.toFile())) {
            api.remove("org/netrel/api/structure/Connectivity.class");

            assertThat(faults(api)).singleElement().asString().startsWith("org.netrel.api.structure: MAJOR");
        }
    }
}
