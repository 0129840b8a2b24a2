package io.sarraf.platform;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;

/** Records as JSON: snake_case names, lower-case enums, and UTC times of one width, so that they sort as text. */
public final class Json {
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(6).toFormatter(Locale.ROOT);
    private static final ObjectMapper PUBLISHED = mapper().build();
    private static final ObjectMapper STORED = mapper().defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    private Json() {}

    /** For API answers and events, where an absent value is spelt out as null. */
    public static String publish(Object value) {
        return write(PUBLISHED, value);
    }

    /** For database columns, where an absent value is left out. */
    public static String store(Object value) {
        return write(STORED, value);
    }

    /** For files that people read. */
    public static String pretty(Object value) {
        return PUBLISHED.valueToTree(value).toPrettyString();
    }

    /** Reads what Sarraf itself wrote. An unknown field is an error: writing the value back would lose it. */
    public static <T> T load(String json, Class<T> type) {
        try {
            return STORED.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A factory whose buffers are shared. Buffers for each thread would take a fifth of the heap under heavy load. */
    public static JsonFactoryBuilder factory() {
        return new JsonFactoryBuilder().recyclerPool(JsonRecyclerPools.sharedConcurrentDequePool());
    }

    private static String write(ObjectMapper mapper, Object value) {
        try {
            return mapper.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonMapper.Builder mapper() {
        return JsonMapper.builder(factory().build())
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                // A record is its components: a method such as isOpen() is not a field.
                .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
                .addModule(new JavaTimeModule())
                .addModule(new SimpleModule("times").addSerializer(Instant.class, new JsonSerializer<>() {
                    @Override
                    public void serialize(Instant time, JsonGenerator out, SerializerProvider provider)
                            throws IOException {
                        out.writeString(TIME.format(time));
                    }
                }));
    }
}
