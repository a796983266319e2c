package org.netrel.web.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netrel.host.Reporter;
import org.osgi.service.component.annotations.Component;

/** Packs the page's own drawing modules and some runs into one file. Each module becomes a data URL in an import map. */
@Component
public final class HtmlReporter implements Reporter {
    private static final Pattern IMPORT = Pattern.compile("(?m)^(import .*|\\}) from '\\./([\\w./-]+)';$");
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    @Override
    public void write(List<String> transcripts, OutputStream out) throws IOException {
        Map<String, String> modules = new TreeMap<>();
        pack("report.js", modules);
        byte[] nonce = new byte[16];
        new SecureRandom().nextBytes(nonce);
        Map<String, String> slots = Map.of(
                "nonce",
                HexFormat.of().formatHex(nonce),
                "style",
                Assets.text("vendor/uplot/uPlot.min.css")
                        + Assets.text("style.css")
                        + Assets.text("report-document.css"),
                "date",
                LocalDate.now(ZoneId.systemDefault()).toString(),
                "licences",
                Assets.text("vendor/d3/LICENSE") + "\n" + Assets.text("vendor/uplot/LICENSE"),
                "modules",
                modules.entrySet().stream()
                        .map(module -> "\"" + module.getKey() + "\":\"" + module.getValue() + "\"")
                        .collect(Collectors.joining(",")),
                // In JSON this character stands only within strings, where escaping it keeps users' text from ending
                // the script.
                "runs",
                String.join(",", transcripts).replace("<", "\\u003c"));
        String html = SLOT.matcher(Assets.text("report.template"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
        out.write(html.getBytes(StandardCharsets.UTF_8));
    }

    private static void pack(String name, Map<String, String> modules) throws IOException {
        String source = Assets.text(name);
        // A data URL has no folder, so relative imports become names in the map.
        byte[] mapped = IMPORT.matcher(source).replaceAll("$1 from '$2';").getBytes(StandardCharsets.UTF_8);
        modules.put(name, "data:text/javascript;base64," + Base64.getEncoder().encodeToString(mapped));
        Matcher imports = IMPORT.matcher(source);
        while (imports.find()) {
            if (!modules.containsKey(imports.group(2))) {
                pack(imports.group(2), modules);
            }
        }
    }
}
