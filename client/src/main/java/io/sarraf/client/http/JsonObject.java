package io.sarraf.client.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON object. Answers are read from one field by field, so a field that this version does not know is
 * kept, and harms nothing. A method without {@code OrNull} throws {@link PaymentApiException#INVALID_RESPONSE} if its
 * field is missing.
 */
public final class JsonObject {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    public static final JsonObject EMPTY = new JsonObject(MAPPER.createObjectNode());

    private final ObjectNode node;

    private JsonObject(ObjectNode node) {
        this.node = node;
    }

    /** @throws IllegalArgumentException unless the text is one JSON object */
    public static JsonObject parse(String text) {
        return tryParse(text).orElseThrow(() -> new IllegalArgumentException("This is not a JSON object."));
    }

    public static Optional<JsonObject> tryParse(String text) {
        try {
            return Optional.ofNullable(wrap(MAPPER.readTree(text)));
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    /** A copy with one field set, or removed if the value is null. */
    public JsonObject with(String name, @Nullable Object value) {
        ObjectNode copy = MAPPER.createObjectNode().setAll(node);
        return new JsonObject(value == null ? copy.without(name) : copy.set(name, toNode(value)));
    }

    public boolean has(String name) {
        return node.hasNonNull(name);
    }

    public String text(String name) {
        return required(name, textOrNull(name));
    }

    /** A number or a boolean is given as it was written. */
    public @Nullable String textOrNull(String name) {
        return has(name) && node.get(name).isValueNode() ? node.get(name).asText() : null;
    }

    public long number(String name) {
        return required(name, numberOrNull(name));
    }

    public @Nullable Long numberOrNull(String name) {
        return parsed(name, Long::valueOf);
    }

    public int integer(String name) {
        return required(name, integerOrNull(name));
    }

    public @Nullable Integer integerOrNull(String name) {
        return parsed(name, Integer::valueOf);
    }

    /** False if it is missing. */
    public boolean flag(String name) {
        return node.path(name).booleanValue();
    }

    public Instant time(String name) {
        return required(name, timeOrNull(name));
    }

    public @Nullable Instant timeOrNull(String name) {
        return parsed(name, Instant::parse);
    }

    public LocalDate date(String name) {
        return required(name, parsed(name, LocalDate::parse));
    }

    public URI url(String name) {
        return required(name, urlOrNull(name));
    }

    public @Nullable URI urlOrNull(String name) {
        return parsed(name, URI::create);
    }

    /** @param unrecognized the fallback for a value that the enum does not have */
    public <E extends Enum<E>> E constant(String name, E unrecognized) {
        return constantOf(text(name), unrecognized);
    }

    public <E extends Enum<E>> @Nullable E constantOrNull(String name, E unrecognized) {
        return has(name) ? constant(name, unrecognized) : null;
    }

    public <E extends Enum<E>> List<E> constants(String name, E unrecognized) {
        return texts(name).stream().map(text -> constantOf(text, unrecognized)).toList();
    }

    public <T> T object(String name, Function<JsonObject, T> type) {
        return required(name, objectOrNull(name, type));
    }

    public <T> @Nullable T objectOrNull(String name, Function<JsonObject, T> type) {
        JsonObject child = wrap(node.path(name));
        return child == null ? null : type.apply(child);
    }

    /** Empty if it is missing. */
    public JsonObject objectOrEmpty(String name) {
        return requireNonNullElse(wrap(node.path(name)), EMPTY);
    }

    /** Empty if it is missing. */
    public <T> List<T> objects(String name, Function<JsonObject, T> type) {
        return node.path(name)
                .valueStream()
                .map(item -> type.apply(required(name, wrap(item))))
                .toList();
    }

    /** Empty if it is missing. */
    public List<String> texts(String name) {
        return node.path(name).valueStream().map(JsonNode::asText).toList();
    }

    /** As plain maps, lists, strings, numbers and booleans. */
    public Map<String, Object> toMap() {
        return MAPPER.convertValue(node, new TypeReference<LinkedHashMap<String, Object>>() {});
    }

    public String toJson() {
        return node.toString();
    }

    public String toPrettyJson() {
        return node.toPrettyString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonObject that && node.equals(that.node);
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    /** Names only, because a value may be a card number or a key. */
    @Override
    public String toString() {
        return node.propertyStream().map(Map.Entry::getKey).collect(Collectors.joining(", ", "{", "}"));
    }

    private <T> @Nullable T parsed(String name, Function<String, T> parser) {
        try {
            return has(name) ? parser.apply(text(name)) : null;
        } catch (IllegalArgumentException | DateTimeException e) {
            throw PaymentApiException.invalidResponse("The answer's " + name + " cannot be read.");
        }
    }

    private static <T> T required(String name, @Nullable T value) {
        if (value == null) {
            throw PaymentApiException.invalidResponse("The answer has no " + name + ".");
        }
        return value;
    }

    private static <E extends Enum<E>> E constantOf(String text, E unrecognized) {
        return EnumSet.allOf(unrecognized.getDeclaringClass()).stream()
                .filter(constant -> constant.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElse(unrecognized);
    }

    private static @Nullable JsonObject wrap(JsonNode node) {
        return node instanceof ObjectNode object ? new JsonObject(object) : null;
    }

    private static JsonNode toNode(Object value) {
        if (value instanceof JsonObject object) {
            return object.node;
        } else if (value instanceof JsonBacked backed) {
            return backed.json().node;
        } else if (value instanceof Collection<?> items) {
            return MAPPER.createArrayNode()
                    .addAll(items.stream().map(JsonObject::toNode).toList());
        } else if (value instanceof Enum<?>) {
            return toNode(value.toString().toLowerCase(Locale.ROOT));
        }
        try {
            // By way of text, so that a value equals itself once it has been stored and read back.
            return MAPPER.readTree(MAPPER.writeValueAsString(value instanceof Temporal ? value.toString() : value));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("A " + value.getClass().getName() + " cannot be written as JSON.", e);
        }
    }
}
