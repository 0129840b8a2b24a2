package io.sarraf.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HandlerType;
import io.sarraf.platform.text.Text;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Writes a request in a canonical form, so that two requests with the same meaning are equal, whatever their spacing,
 * field order or card formatting.
 */
final class CanonicalRequest {
    private static final Set<String> CVC_NAMES = Set.of("cvc", "cvv");

    /**
     * The prefix of encrypted fields. They are ignored, because a retry encrypts them again and gets different text.
     */
    private static final String ENCRYPTED = "encrypted_";

    private CanonicalRequest() {}

    static String of(HandlerType method, String path, ObjectNode body) {
        return method.name() + " " + (path.endsWith("/") ? path.substring(0, path.length() - 1) : path) + " "
                + canonical(body, false);
    }

    /** @param verbatim true inside the merchant's own metadata, where no field name gets special treatment */
    private static JsonNode canonical(JsonNode node, boolean verbatim) {
        if (node instanceof ArrayNode array) {
            return array.arrayNode()
                    .addAll(array.valueStream()
                            .map(item -> canonical(item, verbatim))
                            .toList());
        }
        if (!(node instanceof ObjectNode object)) {
            return node;
        }
        ObjectNode sorted = object.objectNode();
        object.propertyStream().sorted(Map.Entry.comparingByKey()).forEach(field -> {
            String name = field.getKey();
            JsonNode value = field.getValue();
            if (verbatim || name.equals("metadata")) {
                if (verbatim || !(value.isNull() || (value.isObject() && value.isEmpty()))) {
                    sorted.set(name, canonical(value, true));
                }
            } else if (value.isTextual() && (name.equals("number") || name.equals("currency"))) {
                sorted.put(name, Text.compact(value.textValue()).toUpperCase(Locale.ROOT));
            } else if (name.equals("exp_month") || name.equals("exp_year")) {
                sorted.put(
                        name,
                        Text.digits(value.asText(), 1, 4)
                                .map(digits -> Integer.parseInt(digits) % 100)
                                .orElse(-1));
            } else if (!value.isNull() && !CVC_NAMES.contains(name) && !name.startsWith(ENCRYPTED)) {
                // Nothing derived from a CVC may outlive the request, not even a keyed hash.
                sorted.set(name, canonical(value, false));
            }
        });
        return sorted;
    }
}
