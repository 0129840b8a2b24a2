package io.sarraf.release;

import static java.util.Comparator.comparingInt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the changes to a schema that break a program which sends it, or one which reads it. */
final class SchemaComparison {
    enum Direction {
        REQUEST,
        RESPONSE
    }

    private static final List<String> UPPER_LIMITS =
            List.of("maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties");
    private static final List<String> LOWER_LIMITS =
            List.of("minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties");
    /** These have no order, so any new value counts as narrower. */
    private static final List<String> OTHER_LIMITS =
            List.of("pattern", "format", "multipleOf", "const", "uniqueItems", "not", "dependentRequired");

    private final OpenApiDocument released;
    private final OpenApiDocument current;
    private final Direction direction;
    /** Ends the walk through a schema that holds itself. */
    private final Set<List<JsonNode>> beingCompared = new HashSet<>();

    SchemaComparison(OpenApiDocument released, OpenApiDocument current, Direction direction) {
        this.released = released;
        this.current = current;
        this.direction = direction;
    }

    static boolean isNarrower(String keyword, JsonNode before, JsonNode after) {
        if (after.isMissingNode()) {
            return false;
        } else if (UPPER_LIMITS.contains(keyword)) {
            return before.isMissingNode() || after.decimalValue().compareTo(before.decimalValue()) < 0;
        } else if (LOWER_LIMITS.contains(keyword)) {
            return before.isMissingNode() || after.decimalValue().compareTo(before.decimalValue()) > 0;
        }
        return OTHER_LIMITS.contains(keyword) && !after.equals(before);
    }

    List<String> breaks(String where, JsonNode before, JsonNode after) {
        List<String> breaks = new ArrayList<>();
        if (!beingCompared.add(List.of(before, after))) {
            return breaks;
        }
        List<ObjectNode> oldForms = released.alternatives(before);
        List<ObjectNode> newForms = current.alternatives(after);
        for (ObjectNode old : oldForms) {
            if (direction == Direction.RESPONSE && typeOf(old).equals("null")) {
                continue;
            }
            List<List<String>> matches = ofType(newForms, old).stream()
                    .map(form -> compare(where, old, form))
                    .toList();
            if (matches.isEmpty()) {
                breaks.add(where + " is no longer of type " + typeOf(old));
            } else if (direction == Direction.RESPONSE && ofType(oldForms, old).size() == 1) {
                // The reader knows only one form, so every form must now look like it.
                matches.forEach(breaks::addAll);
            } else {
                breaks.addAll(matches.stream().min(comparingInt(List::size)).orElseThrow());
            }
        }
        if (direction == Direction.RESPONSE) {
            newForms.stream()
                    .filter(form -> ofType(oldForms, form).isEmpty())
                    .forEach(form -> breaks.add(where + " may now be " + typeOf(form)));
        }
        beingCompared.remove(List.of(before, after));
        return breaks;
    }

    private List<String> compare(String place, ObjectNode before, ObjectNode after) {
        // A named object is reported once, and not once for each route that has it.
        String where = before.has("title") && before.has("properties")
                ? (direction == Direction.REQUEST ? "request " : "response ")
                        + before.get("title").asText()
                : place;
        List<String> breaks = new ArrayList<>(fields(where, before, after));
        if (after.has("enum")) {
            before.path("enum")
                    .valueStream()
                    .filter(value -> !value.isNull() || direction == Direction.REQUEST)
                    .filter(value -> after.get("enum").valueStream().noneMatch(value::equals))
                    .forEach(value -> breaks.add(where + " lost the value " + value.asText()));
        }
        if (direction == Direction.REQUEST) {
            breaks.addAll(limits(where, before, after));
        }
        for (String keyword : direction == Direction.REQUEST ? List.of("default") : List.of("format", "const")) {
            if (before.has(keyword) && !before.get(keyword).equals(after.get(keyword))) {
                breaks.add(where + " no longer has the " + keyword + " "
                        + before.get(keyword).asText());
            }
        }
        if (before.has("items") || (direction == Direction.REQUEST && after.has("items"))) {
            breaks.addAll(breaks(where + "[]", before.path("items"), after.path("items")));
        }
        JsonNode oldValues = before.path("additionalProperties");
        JsonNode newValues = after.path("additionalProperties");
        if ((oldValues.isObject() || oldValues.asBoolean()) && !newValues.isObject() && !newValues.asBoolean()) {
            breaks.add(where + " no longer has fields of any name");
        } else if (oldValues.isObject() || (direction == Direction.REQUEST && oldValues.asBoolean())) {
            breaks.addAll(breaks(where + ".*", oldValues, newValues));
        }
        return breaks;
    }

    private List<String> fields(String where, ObjectNode before, ObjectNode after) {
        List<String> breaks = new ArrayList<>();
        before.path("properties").forEachEntry((name, field) -> {
            if (!after.path("properties").has(name)) {
                breaks.add(where + "." + name + " is gone");
                return;
            }
            breaks.addAll(
                    breaks(where + "." + name, field, after.get("properties").get(name)));
            if (direction == Direction.RESPONSE
                    && required(before).contains(name)
                    && !required(after).contains(name)) {
                breaks.add(where + "." + name + " is no longer always present");
            }
        });
        if (direction == Direction.REQUEST) {
            required(after).stream()
                    .filter(name -> !required(before).contains(name))
                    .forEach(name -> breaks.add(where + "." + name + " is now required"));
        }
        return breaks;
    }

    private static List<String> limits(String where, ObjectNode before, ObjectNode after) {
        List<String> breaks = new ArrayList<>();
        after.forEachEntry((keyword, value) -> {
            if (isNarrower(keyword, before.path(keyword), value) || (keyword.equals("enum") && !before.has(keyword))) {
                breaks.add(where + " is now limited by " + keyword + " " + value);
            }
        });
        return breaks;
    }

    private static List<String> required(ObjectNode form) {
        return form.path("required").valueStream().map(JsonNode::asText).toList();
    }

    private static List<ObjectNode> ofType(List<ObjectNode> forms, ObjectNode like) {
        return forms.stream().filter(form -> typeOf(form).equals(typeOf(like))).toList();
    }

    private static String typeOf(ObjectNode form) {
        return form.path("type").asText("any");
    }
}
