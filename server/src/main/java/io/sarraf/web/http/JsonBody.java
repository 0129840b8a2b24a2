package io.sarraf.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * Reads a request's body. It must be a JSON object of limited size and depth, and the database must be able to store
 * each of its strings.
 */
public final class JsonBody {
    private static final int MAX_BYTES = 256 * 1024;
    private static final int MAX_DEPTH = 32;

    /** How much of an oversized body is read and dropped, so that its sender gets to see the 413. */
    private static final int MAX_DISCARDED = 16 * 1024 * 1024;

    private static final ObjectMapper MAPPER = JsonMapper.builder(Json.factory()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxNumberLength(100)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private JsonBody() {}

    public static ObjectNode empty() {
        return MAPPER.createObjectNode();
    }

    /** An empty body is an empty object. */
    public static ObjectNode read(Context context) {
        JsonNode root = parse(decode(bytes(context)));
        if (root.isMissingNode()) {
            return empty();
        }
        if (!(root instanceof ObjectNode object)) {
            throw malformed("The body must be a JSON object.");
        }
        requireStorable(object, "");
        return object;
    }

    /**
     * Sets {@code Connection: close} until the body has been read. Jetty closes a connection whose request was answered
     * before its body arrived. A client that is not warned of this loses its next POST.
     */
    static void closeUnlessRead(Context context) {
        if (context.req().getContentLengthLong() > 0 || context.header("Transfer-Encoding") != null) {
            context.res().setHeader("Connection", "close");
        }
    }

    /**
     * Reads and discards the body of a refused request if it has already arrived, so that the connection stays open.
     */
    static void discardIfArrived(Context context) {
        try {
            long declared = context.req().getContentLengthLong();
            if (declared > 0 && context.req().getInputStream().available() >= declared) {
                bytes(context);
            }
        } catch (IOException | Rejection e) {
            // The connection will be closed, as it is for any unread body.
        }
    }

    /**
     * Returns the raw body. It is read once and cached, so that a signature can be checked before the body is parsed.
     */
    public static byte[] bytes(Context context) {
        return requireNonNull(context.attributeOrCompute("body", JsonBody::readBytes));
    }

    private static byte[] readBytes(Context context) {
        try {
            InputStream body = context.req().getInputStream();
            long declared = context.req().getContentLengthLong();
            byte[] bytes = body.readNBytes(declared >= 0 && declared <= MAX_BYTES ? (int) declared : MAX_BYTES + 1);
            if (bytes.length <= MAX_BYTES) {
                context.res().setHeader("Connection", null);
                return bytes;
            }
            body.skip(MAX_DISCARDED);
        } catch (IOException e) {
            throw malformed("The body broke off before its end.");
        }
        throw new Rejection(
                Rejection.Kind.TOO_LARGE, "body_too_large", "The body is larger than " + MAX_BYTES / 1024 + " KB.");
    }

    /** Decodes UTF-8, or UTF-16 if there is a byte-order mark for it. Invalid bytes are refused and never replaced. */
    private static String decode(byte[] bytes) {
        boolean utf16 = bytes.length >= 2 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] & 0xFE) == 0xFE;
        Charset charset = utf16 ? StandardCharsets.UTF_16 : UTF_8;
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw malformed("The body is not valid " + charset + ".");
        }
    }

    /** Jackson's own messages are not passed on: they quote the input, which may be a card number. */
    private static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (StreamConstraintsException | NumberFormatException e) {
            throw malformed("The body is nested more than " + MAX_DEPTH
                    + " deep, or has a number or a name that is far too long.");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String problem = String.valueOf(e.getOriginalMessage()).startsWith("Duplicate")
                    ? "has the same field twice"
                    : "is not valid JSON";
            throw malformed("The body " + problem
                    + (at == null ? "." : ", at line " + at.getLineNr() + ", column " + at.getColumnNr() + "."));
        }
    }

    private static void requireStorable(JsonNode node, String path) {
        if (node.isTextual()) {
            Input.requireStorable(node.textValue(), path);
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            requireStorable(node.get(i), path + "[" + i + "]");
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            Input.requireStorable(field.getKey(), path.isEmpty() ? "body" : path);
            requireStorable(field.getValue(), Input.path(path, field.getKey()));
        }
    }

    private static Rejection malformed(String message) {
        return new Rejection(Rejection.Kind.INVALID, "malformed_json", message);
    }
}
