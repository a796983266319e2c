package org.netrel.engine.internal;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.Source;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** What a pipeline's results are computed from. Its files are digested on a thread of their own while the work runs. */
final class Inputs implements AutoCloseable {
    /** No built-in step takes a secret, but a plugin's may. */
    private static final Pattern SECRET =
            Pattern.compile("(.*-)?(key|token|password|passphrase|secret|credentials?)(-.*)?");

    private record File(int step, String option, Source source) {}

    private final List<Map<String, Object>> steps = new ArrayList<>();
    private final List<File> files = new ArrayList<>();
    private final List<String> sums = new ArrayList<>();
    private final Thread digesting;
    private volatile boolean closed;

    Inputs(Pipeline pipeline) {
        files.add(new File(0, "", pipeline.network()));
        for (Step step : pipeline.steps()) {
            Map<String, Object> options = Report.object();
            for (String name : new TreeSet<>(step.arguments().names())) {
                Object value = SECRET.matcher(name).matches() ? "(hidden)" : given(step.arguments(), name);
                options.put(
                        name,
                        value instanceof List<?> items
                                ? items.stream().map(item -> noted(name, item)).toList()
                                : noted(name, value));
            }
            steps.add(Report.object("command", step.command(), "options", options));
        }
        digesting = new Thread(() -> files.forEach(file -> sums.add(sha256(file.source))), "netrel-digest");
        digesting.setDaemon(true);
        digesting.start();
    }

    /** A value as the report shows it. A file is shown by its name, and noted for its digest. */
    private Object noted(String option, Object value) {
        if (value instanceof Source source) {
            files.add(new File(steps.size(), option, source));
            return source.name();
        }
        return value;
    }

    /** Arguments show a value only through a parameter of its shape. */
    private static Object given(Arguments arguments, String name) {
        for (Parameter<?> shape :
                List.of(Parameter.text(name, ""), Parameter.input(name, ""), Parameter.inputs(name, ""))) {
            try {
                return arguments.get(shape);
            } catch (InputException otherShape) {
                // The next shape may fit.
            }
        }
        return arguments.get(Parameter.list(name, ""));
    }

    /** Empty if the file cannot be read, which its reader reports. */
    private String sha256(Source source) {
        try (InputStream in = source.open()) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0 && !closed; read = in.read(buffer)) {
                digest.update(buffer, 0, read);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException | RuntimeException e) {
            return "";
        }
    }

    /** A step's report with its {@code inputs}, unless a plugin has its own field of that name. Steps count from 0. */
    Report addTo(Report report, int step) {
        try {
            digesting.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return report;
        }
        List<Map<String, Object>> read = new ArrayList<>();
        for (int i = 0; i < files.size() && files.get(i).step <= step; i++) {
            Map<String, Object> file = Report.object(
                    "name", files.get(i).source.name(), "option", files.get(i).option, "sha256", sums.get(i));
            file.values().removeIf(""::equals);
            read.add(file);
        }
        Bundle engine = FrameworkUtil.getBundle(Inputs.class);
        Map<String, Object> fields = Report.object(
                "version", engine == null ? "0.0.0" : engine.getVersion().toString(), "files", read);
        fields.putAll(steps.get(step));
        if (step > 0) {
            fields.put("earlierSteps", List.copyOf(steps.subList(0, step)));
        }
        return report.toBuilder()
                .field("inputs", report.fields().getOrDefault("inputs", fields))
                .build();
    }

    @Override
    public void close() {
        closed = true;
    }
}
