package io.sarraf.testing;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.sarraf.release.CompatibleAnswerGuard;
import io.sarraf.web.http.Asset;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Checks real traffic against the OpenAPI description. A field that the description lacks is a failure. */
public final class OpenApiContract {
    public static final JsonNode DESCRIPTION =
            Testing.unchecked(() -> new YAMLMapper().readTree(Asset.read("/openapi.yaml")));

    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final Map<JsonNode, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private OpenApiContract() {}

    static void check(String method, String target, byte[] requestBody, Response response) {
        String path = target.replaceFirst("\\?.*", "");
        JsonNode operation = DESCRIPTION
                .path("paths")
                .propertyStream()
                .filter(entry -> path.matches(entry.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .map(entry -> entry.getValue().path(method.toLowerCase(Locale.ROOT)))
                .filter(JsonNode::isObject)
                .findFirst()
                .orElse(null);
        assertThat(response.header("X-Request-Id")).startsWith("req_");
        if (path.startsWith("/compat/")) {
            // Each is described by its owner's documents.
            CompatibleAnswerGuard.check(method, path, response);
            return;
        }
        if (operation == null) {
            assertThat(response.status())
                    .as("%s %s is not described", method, path)
                    .isIn(400, 404, 405);
            assertValid("ErrorBody", response.body());
            return;
        }
        JsonNode responses = operation.path("responses");
        String status = Integer.toString(response.status());
        JsonNode described = responses.has(status) ? responses.get(status) : responses.path(status.charAt(0) + "XX");
        described = described.has("$ref")
                ? DESCRIPTION.at(described.get("$ref").asText().substring(1))
                : described;
        String type = response.header("Content-Type").replaceFirst(";.*", "");
        assertThat(described.path("content").has(type))
                .as(
                        "%s %s answered %s %s, which is not described: %s",
                        method, path, status, type, response.http().body())
                .isTrue();
        if (type.equals("application/json")) {
            assertValid(described.path("content").path(type).path("schema"), response.body());
        }
        if (response.status() < 300
                && !operation.at("/requestBody/content").has("application/octet-stream")
                && requestBody.length > 0
                && requestBody[0] == '{') {
            assertDescribed(
                    operation.at("/requestBody/content/application~1json/schema"),
                    json(new String(requestBody, UTF_8)));
        }
    }

    public static void assertValid(String schemaName, JsonNode value) {
        assertValid(json("{$ref: ?}", "#/components/schemas/" + schemaName), value);
    }

    private static void assertValid(JsonNode schema, JsonNode value) {
        assertThat(SCHEMAS.computeIfAbsent(schema, OpenApiContract::strict).validate(value))
                .as(value.toString())
                .isEmpty();
    }

    /** A request that was accepted names only described fields. Its values may be in more lenient forms. */
    private static void assertDescribed(JsonNode reference, JsonNode body) {
        JsonNode schema = reference.has("$ref")
                ? DESCRIPTION.at(reference.get("$ref").asText().substring(1))
                : reference;
        if (schema.has("additionalProperties")) {
            return;
        }
        if (schema.has("oneOf")) {
            assertDescribed(schema.get("oneOf").get(0), body);
            return;
        }
        body.propertyStream().forEach(field -> {
            assertThat(schema.path("properties").has(field.getKey()))
                    .as("%s is accepted but not described", field.getKey())
                    .isTrue();
            assertDescribed(schema.path("properties").path(field.getKey()), field.getValue());
        });
    }

    private static Schema strict(JsonNode schema) {
        ObjectNode root = schema.deepCopy();
        root.set("$defs", DESCRIPTION.at("/components/schemas").deepCopy());
        root.get("$defs")
                .valueStream()
                .filter(named -> named.has("properties"))
                .forEach(named -> ((ObjectNode) named).put("additionalProperties", false));
        return REGISTRY.getSchema(root.toString().replace("#/components/schemas/", "#/$defs/"));
    }
}
