package io.sarraf.docs;

import static io.sarraf.testing.Testing.unchecked;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a guide says that a command prints. An ellipsis stands for a part of a string or a line, or in JSON for a whole
 * number. A real JSON object may have more fields than are shown.
 */
record ShownAnswer(boolean isJson, String text) {
    static final ShownAnswer NOTHING = new ShownAnswer(false, "");

    private static final String ELLIPSIS = "…";
    private static final String ANY_NUMBER = "any number";
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    void assertMatches(String printed, String script) {
        assertThat(isJson ? matchesJson(printed) : matchesText(text, printed.strip()))
                .withFailMessage("The command%n%s%nprinted%n%s%nbut the guide shows%n%s", script, printed, text)
                .isTrue();
    }

    private boolean matchesJson(String printed) {
        JsonNode shown =
                unchecked(() -> JSON.readTree(text.replaceAll("(?<=\": )" + ELLIPSIS, '"' + ANY_NUMBER + '"')));
        try {
            return matches(shown, JSON.readTree(printed));
        } catch (JsonProcessingException notJson) {
            return false;
        }
    }

    private static boolean matches(JsonNode shown, JsonNode real) {
        if (shown.isObject()) {
            return real.isObject()
                    && shown.properties().stream()
                            .allMatch(field -> matches(field.getValue(), real.path(field.getKey())));
        }
        if (shown.isArray()) {
            return real.isArray()
                    && shown.size() == real.size()
                    && IntStream.range(0, shown.size()).allMatch(i -> matches(shown.get(i), real.get(i)));
        }
        if (ANY_NUMBER.equals(shown.textValue())) {
            return real.isNumber();
        }
        return shown.isTextual()
                ? real.isTextual() && matchesText(shown.textValue(), real.textValue())
                : shown.equals(real);
    }

    private static boolean matchesText(String shown, String real) {
        return real.matches(
                Arrays.stream(shown.split(ELLIPSIS, -1)).map(Pattern::quote).collect(joining(".+")));
    }
}
