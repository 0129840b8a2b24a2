package io.sarraf.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.sarraf.testing.Testing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An OpenAPI 3.1 description, read so that two ways to write the same thing look the same. */
record OpenApiDocument(JsonNode root) {
    static final String FILE = "openapi.yaml";
    static final Path SOURCE = Path.of("src/main/resources", FILE);

    private static final Set<String> METHODS = Set.of("get", "put", "post", "delete", "options", "head", "patch");

    /** @param parameters by a name such as {@code query parameter limit}; those in the path go by their place */
    record Operation(JsonNode node, Map<String, JsonNode> parameters, JsonNode security) {}

    static OpenApiDocument read(Path file) {
        return new OpenApiDocument(Testing.unchecked(() -> new YAMLMapper().readTree(file.toFile())));
    }

    Map<String, Operation> operations() {
        Map<String, Operation> operations = new TreeMap<>();
        root.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, node) -> {
                    if (METHODS.contains(method)) {
                        Map<String, JsonNode> parameters = new TreeMap<>();
                        Stream.concat(
                                        item.path("parameters").valueStream(),
                                        node.path("parameters").valueStream())
                                .map(this::resolve)
                                .forEach(parameter -> parameters.put(nameOf(parameter, path), parameter));
                        operations.put(
                                RouteList.line(method.toUpperCase(Locale.ROOT), path),
                                new Operation(node, parameters, (node.has("security") ? node : root).path("security")));
                    }
                }));
        return operations;
    }

    JsonNode resolve(JsonNode node) {
        return node.has("$ref")
                ? resolve(root.requiredAt(node.get("$ref").asText().substring(1)))
                : node;
    }

    /**
     * The forms that a value may take. Each has at most one type, and no {@code $ref}, {@code allOf}, {@code anyOf} or
     * {@code oneOf} at its top. One that came from a {@code $ref} has that name as its {@code title}.
     */
    List<ObjectNode> alternatives(JsonNode schema) {
        ObjectNode own = schema.isObject() ? schema.deepCopy() : Testing.json("{}");
        own.remove(List.of("$ref", "allOf", "anyOf", "oneOf"));
        List<ObjectNode> forms = schema.path("type").isArray()
                ? schema.get("type")
                        .valueStream()
                        .map(type -> own.deepCopy().put("type", type.asText()))
                        .toList()
                : List.of(own);
        if (schema.has("$ref")) {
            String reference = schema.get("$ref").asText();
            List<ObjectNode> named = alternatives(root.requiredAt(reference.substring(1)));
            named.forEach(form -> form.putIfAbsent("title", form.textNode(reference.replaceFirst(".*/", ""))));
            forms = combine(forms, named);
        }
        for (JsonNode part : schema.path("allOf")) {
            forms = combine(forms, alternatives(part));
        }
        for (String choice : List.of("anyOf", "oneOf")) {
            if (schema.has(choice)) {
                forms = combine(
                        forms,
                        schema.get(choice)
                                .valueStream()
                                .flatMap(one -> alternatives(one).stream())
                                .toList());
            }
        }
        return forms;
    }

    private static List<ObjectNode> combine(List<ObjectNode> left, List<ObjectNode> right) {
        List<ObjectNode> forms = new ArrayList<>();
        for (ObjectNode first : left) {
            for (ObjectNode second : right) {
                if (!first.has("type")
                        || !second.has("type")
                        || first.get("type").equals(second.get("type"))) {
                    ObjectNode both = first.deepCopy();
                    second.forEachEntry((keyword, value) -> add(both, keyword, value));
                    forms.add(both);
                }
            }
        }
        return forms;
    }

    /** Where both schemas have a keyword, a value must satisfy both. */
    private static void add(ObjectNode form, String keyword, JsonNode value) {
        JsonNode present = form.get(keyword);
        if (present == null) {
            form.set(keyword, value);
        } else if (keyword.equals("required")) {
            value.forEach(form.withArrayProperty(keyword)::add);
        } else if (keyword.equals("enum")) {
            form.withArrayProperty(keyword).removeIf(one -> value.valueStream().noneMatch(one::equals));
        } else if (keyword.equals("properties")) {
            value.forEachEntry((name, field) -> form.withObjectProperty(keyword)
                    .set(name, present.has(name) ? allOf(present.get(name), field) : field));
        } else if (keyword.equals("items")) {
            form.set(keyword, allOf(present, value));
        } else if (SchemaComparison.isNarrower(keyword, present, value)) {
            form.set(keyword, value);
        }
    }

    private static JsonNode allOf(JsonNode first, JsonNode second) {
        return Testing.json("{allOf: [?, ?]}", first, second);
    }

    private static String nameOf(JsonNode parameter, String path) {
        String name = parameter.path("name").asText();
        return switch (parameter.path("in").asText()) {
            case "path" ->
                "path variable "
                        + path.substring(0, path.indexOf("{" + name + "}") + 1)
                                .chars()
                                .filter(c -> c == '{')
                                .count();
            case "header" -> "header " + name.toLowerCase(Locale.ROOT);
            default -> parameter.path("in").asText() + " parameter " + name;
        };
    }
}
