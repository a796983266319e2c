package org.netrel.host;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.netrel.api.Parameter;
import org.netrel.api.Plugin;
import org.netrel.api.analysis.Report;

/**
 * A plugin in the registry.
 *
 * @param kind the name of its interface in lower case, such as {@code measure}
 * @param version the version of its bundle
 */
public record Installed(Plugin plugin, String kind, String version) {
    /** The plugin as a JSON object: its id, kind, version, description and parameters. */
    public Map<String, Object> fields() {
        return Report.object(
                "id", plugin.id(),
                "kind", kind,
                "version", version,
                "description", plugin.description(),
                "parameters", describe(plugin.parameters()));
    }

    private static Map<String, Object> fields(Parameter<?> parameter) {
        Map<String, Object> fields = Report.object(
                "name", parameter.name(),
                "type", parameter.type().name().toLowerCase(Locale.ROOT),
                "description", parameter.description());
        parameter.label().ifPresent(label -> fields.put("label", label));
        parameter.unit().ifPresent(unit -> fields.put("unit", unit));
        parameter.defaultText().ifPresent(text -> fields.put("default", text));
        if (!parameter.choices().isEmpty()) {
            fields.put("choices", parameter.choices());
        }
        return fields;
    }

    /** Parameters as JSON objects, each with its name, type, description, and any label, unit, default and choices. */
    public static List<Map<String, Object>> describe(List<Parameter<?>> parameters) {
        return parameters.stream().map(Installed::fields).toList();
    }
}
