package io.sarraf.release;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.release.OpenApiDocument.Operation;
import io.sarraf.release.SchemaComparison.Direction;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the changes to an API's operations that break a program written against the released description. */
final class OpenApiComparison {
    private final OpenApiDocument released;
    private final OpenApiDocument current;
    private final SchemaComparison requests;
    private final SchemaComparison responses;
    private final Set<String> breaks = new TreeSet<>();

    private OpenApiComparison(OpenApiDocument released, OpenApiDocument current) {
        this.released = released;
        this.current = current;
        requests = new SchemaComparison(released, current, Direction.REQUEST);
        responses = new SchemaComparison(released, current, Direction.RESPONSE);
    }

    static Set<String> breaks(OpenApiDocument released, OpenApiDocument current) {
        var comparison = new OpenApiComparison(released, current);
        Map<String, Operation> operations = current.operations();
        released.operations().forEach((route, before) -> {
            Operation after = operations.get(route);
            if (after == null) {
                comparison.breaks.add(route + " is gone");
            } else {
                comparison.keys(route, before.security(), after.security());
                comparison.parameters(route, before.parameters(), after.parameters());
                comparison.body(
                        route + " body",
                        before.node().path("requestBody"),
                        after.node().path("requestBody"));
                before.node()
                        .path("responses")
                        .forEachEntry((status, response) -> comparison.response(
                                route + " status " + status,
                                response,
                                after.node().path("responses").path(status)));
            }
        });
        return comparison.breaks;
    }

    private void keys(String route, JsonNode before, JsonNode after) {
        if (after.isEmpty()) {
            return;
        }
        if (before.isEmpty()) {
            breaks.add(route + " now requires a key");
        }
        before.valueStream()
                .filter(key -> after.valueStream().noneMatch(key::equals))
                .forEach(key -> breaks.add(
                        route + " no longer takes " + key.fieldNames().next()));
    }

    private void parameters(String route, Map<String, JsonNode> before, Map<String, JsonNode> after) {
        before.forEach((name, parameter) -> {
            if (after.containsKey(name)) {
                breaks.addAll(requests.breaks(
                        route + " " + name,
                        parameter.path("schema"),
                        after.get(name).path("schema")));
            } else {
                breaks.add(route + " " + name + " is gone");
            }
        });
        after.forEach((name, parameter) -> {
            if (isRequired(parameter) && !(before.containsKey(name) && isRequired(before.get(name)))) {
                breaks.add(route + " " + name + " is now required");
            }
        });
    }

    private void body(String where, JsonNode before, JsonNode after) {
        if (isRequired(current.resolve(after)) && !isRequired(released.resolve(before))) {
            breaks.add(where + " is now required");
        }
        content(where, before, after, requests);
    }

    private void response(String where, JsonNode before, JsonNode after) {
        if (after.isMissingNode()) {
            breaks.add(where + " is gone");
            return;
        }
        content(where, before, after, responses);
        released.resolve(before).path("headers").forEachEntry((name, header) -> {
            JsonNode old = released.resolve(header);
            JsonNode now =
                    current.resolve(current.resolve(after).path("headers").path(name));
            String place = where + " header " + name;
            if (now.isMissingNode()) {
                breaks.add(place + " is gone");
            } else if (isRequired(old) && !isRequired(now)) {
                breaks.add(place + " is no longer always present");
            } else {
                breaks.addAll(responses.breaks(place, old.path("schema"), now.path("schema")));
            }
        });
    }

    private void content(String where, JsonNode before, JsonNode after, SchemaComparison schemas) {
        released.resolve(before).path("content").forEachEntry((mediaType, old) -> {
            JsonNode now = current.resolve(after).path("content").path(mediaType);
            if (now.isMissingNode()) {
                breaks.add(where + " as " + mediaType + " is gone");
            } else {
                breaks.addAll(schemas.breaks(where, old.path("schema"), now.path("schema")));
            }
        });
    }

    private static boolean isRequired(JsonNode node) {
        return node.path("required").asBoolean();
    }
}
