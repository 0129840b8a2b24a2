package io.sarraf.testing;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.Json;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.IntStream;

/** An answer, with assertions that show it whole when they fail. */
public record Response(HttpResponse<String> http) {
    public int status() {
        return http.statusCode();
    }

    public String header(String name) {
        return http.headers().firstValue(name).orElse(null);
    }

    public JsonNode body() {
        return Json.load(http.body(), JsonNode.class);
    }

    public String id() {
        return text("/id");
    }

    public String text(String pointer) {
        JsonNode value = body().at(pointer);
        assertThat(value.isValueNode()).as("%s in %s", pointer, http.body()).isTrue();
        return value.asText();
    }

    /** One field of each item of an array. */
    public List<String> each(String arrayPointer, String field) {
        JsonNode array = body().at(arrayPointer);
        assertThat(array.isArray()).as("%s in %s", arrayPointer, http.body()).isTrue();
        return array.valueStream().map(item -> item.path(field).asText()).toList();
    }

    public Response is(int status) {
        assertThat(status()).as(http.body()).isEqualTo(status);
        return this;
    }

    /** The body has these fields. Objects may have more; arrays must have just these items. */
    public Response is(int status, String relaxedJson, Object... values) {
        is(status);
        assertContains(body(), json(relaxedJson, values));
        return this;
    }

    public Response isError(int status, String code) {
        return is(status, "{error: {code: ?}}", code);
    }

    public Response isInvalid(String param) {
        return is(400, "{error: {param: ?}}", param);
    }

    public static void assertContains(JsonNode actual, JsonNode expected) {
        assertThat(contains(actual, expected))
                .as("%s%nshould contain%n%s", actual, expected)
                .isTrue();
    }

    static boolean contains(JsonNode actual, JsonNode expected) {
        if (expected.isObject()) {
            return actual.isObject()
                    && expected.propertyStream()
                            .allMatch(field -> contains(actual.path(field.getKey()), field.getValue()));
        }
        if (expected.isArray()) {
            return actual.isArray()
                    && actual.size() == expected.size()
                    && IntStream.range(0, expected.size()).allMatch(i -> contains(actual.get(i), expected.get(i)));
        }
        return actual.equals(expected);
    }
}
