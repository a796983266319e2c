package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Holds responses to the server's own description, and notes which operations have been seen to succeed. */
final class OpenApi {
    private final JsonObject document;
    private final Set<String> unseen = new TreeSet<>();

    OpenApi(String json) {
        document = JsonParser.parseString(json).getAsJsonObject();
        document.getAsJsonObject("paths")
                .asMap()
                .forEach((path, item) -> item.getAsJsonObject().keySet().stream()
                        .filter(method -> !method.equals("parameters"))
                        .forEach(method -> unseen.add(method + " " + path)));
    }

    Set<String> unseen() {
        return unseen;
    }

    void check(HttpResponse<String> response) {
        String method = response.request().method().toLowerCase(Locale.ROOT);
        JsonObject paths = document.getAsJsonObject("paths");
        String path = paths.keySet().stream()
                .filter(template -> response.uri().getPath().matches(template.replaceAll("\\{\\w+}", "[^/]+")))
                .filter(template -> paths.getAsJsonObject(template).has(method))
                .findFirst()
                .orElse(null);
        if (path == null) {
            assertThat(response.statusCode()).as("the undescribed " + response).isIn(404, 405);
            checkSchema("Problem", response.body());
            return;
        }
        JsonObject described = paths.getAsJsonObject(path)
                .getAsJsonObject(method)
                .getAsJsonObject("responses")
                .getAsJsonObject(Integer.toString(response.statusCode()));
        assertThat(described)
                .as("the description of " + response + " " + response.body())
                .isNotNull();
        if (described.has("$ref")) {
            described = document.getAsJsonObject("components")
                    .getAsJsonObject("responses")
                    .getAsJsonObject("Problem");
        } else {
            unseen.remove(method + " " + path);
        }
        String type = response.headers().firstValue("Content-Type").orElse("").split(";")[0];
        JsonObject content = described.getAsJsonObject("content");
        assertThat(type).isIn(content == null ? Set.of("") : content.keySet());
        if (type.endsWith("json")) {
            validate(content.getAsJsonObject(type).getAsJsonObject("schema").deepCopy(), response.body());
        }
    }

    void checkSchema(String name, String json) {
        JsonObject schema = new JsonObject();
        schema.addProperty("$ref", "#/components/schemas/" + name);
        validate(schema, json);
    }

    private void validate(JsonObject schema, String json) {
        schema.add("components", document.get("components"));
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                        .getSchema(schema.toString())
                        .validate(json, InputFormat.JSON))
                .as(json)
                .isEmpty();
    }
}
