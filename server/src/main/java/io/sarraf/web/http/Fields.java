package io.sarraf.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.Text;
import io.sarraf.platform.text.Urls;
import java.net.URI;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a JSON object field by field. Every complaint names the field, and none quotes its value. */
public final class Fields {
    private static final int MOST_METADATA_KEYS = 50;
    private static final int MOST_METADATA_BYTES = 8 * 1024;

    private final JsonNode object;
    private final String path;
    private final Set<String> asked = new LinkedHashSet<>();
    private final List<Fields> children = new ArrayList<>();

    public Fields(ObjectNode body) {
        this(body, "");
    }

    private Fields(JsonNode object, String path) {
        this.object = object;
        this.path = path;
    }

    public Field<JsonNode> any(String name) {
        asked.add(name);
        return new Field<>(param(name), Optional.ofNullable(object.get(name)).filter(node -> !node.isNull()));
    }

    public Field<String> text(String name, int mostCharacters) {
        return any(name)
                .check(JsonNode::isTextual, "must be a string")
                .map(JsonNode::textValue)
                .check(
                        text -> Text.length(text) <= mostCharacters,
                        "must be at most " + mostCharacters + " characters");
    }

    public Field<Long> number(String name, long min, long max) {
        return any(name)
                .check(JsonNode::isIntegralNumber, "must be a whole number")
                .map(node -> Input.requireRange(node.bigIntegerValue(), min, max, param(name)));
    }

    public Field<Long> amount(String name) {
        any(name)
                .check(JsonNode::isIntegralNumber, "must be a whole number of minor units, such as 1050 for 10.50 USD");
        return number(name, 1, Amounts.MAX);
    }

    public Field<Boolean> flag(String name) {
        return any(name).check(JsonNode::isBoolean, "must be true or false").map(JsonNode::booleanValue);
    }

    public Field<Currency> currency(String name) {
        return text(name, 255)
                .map(code -> Input.currency(code, param(name)))
                .check(Amounts::isInUse, "is not a currency that any country uses today");
    }

    public <E extends Enum<E>> Field<E> choice(String name, Class<E> type) {
        return text(name, 255).map(text -> Input.choice(type, text, param(name)));
    }

    public Field<URI> url(String name) {
        return text(name, Urls.MAX_LENGTH)
                .parse(Urls::parseWeb, "must be an absolute http or https URL, without a user name or password");
    }

    public Field<String> email(String name) {
        return text(name, 254).check(text -> text.matches("[^@\\s]+@[^@\\s]+"), "must be an email address");
    }

    /** A list of at least one string. */
    public Field<List<String>> texts(String name, int mostItems) {
        return any(name)
                .check(
                        node -> node.isArray() && node.valueStream().allMatch(JsonNode::isTextual),
                        "must be an array of strings")
                .check(
                        node -> !node.isEmpty() && node.size() <= mostItems,
                        "must have from 1 to " + mostItems + " items")
                .map(node ->
                        node.valueStream().map(JsonNode::textValue).distinct().toList());
    }

    public <E extends Enum<E>> Field<Set<E>> choices(String name, Class<E> type) {
        return texts(name, 100)
                .map(names -> EnumSet.copyOf(names.stream()
                        .map(text -> Input.choice(type, text, param(name)))
                        .toList()));
    }

    /** The merchant's own object, as JSON text. */
    public Field<String> metadata(String name) {
        return any(name)
                .check(JsonNode::isObject, "must be an object")
                .check(node -> node.size() <= MOST_METADATA_KEYS, "must have at most " + MOST_METADATA_KEYS + " keys")
                .map(JsonNode::toString)
                .check(
                        json -> json.getBytes(UTF_8).length <= MOST_METADATA_BYTES,
                        "must be at most " + MOST_METADATA_BYTES / 1024 + " KB");
    }

    public Field<Fields> object(String name) {
        return any(name).check(JsonNode::isObject, "must be an object").map(node -> {
            var child = new Fields(node, param(name));
            children.add(child);
            return child;
        });
    }

    /** For an object whose names are data. */
    public List<String> names() {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }

    public String param(String name) {
        return Input.path(path, name);
    }

    /** Refuses any field that nobody asked for, so that a misspelt one is not silently dropped. */
    public void rejectUnknown() {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!asked.contains(field.getKey())) {
                throw Input.unknown(param(field.getKey()), asked);
            }
        }
        children.forEach(Fields::rejectUnknown);
    }
}
