package io.sarraf.web.dashboard.request;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.error.Rejection;
import io.sarraf.testing.Fuzz;
import io.sarraf.web.dashboard.view.FormField;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormFuzzTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        NUMBER  | -١٢
        PERCENT | 12,5
        MONEY   | 1 200.50
        AMOUNTS | 1.00 MAD; 0.5 LYD
        JSON    | {"a": [1, 2.5, "b"]}
        WORDS   | a, b""")
    void whatIsTypedBecomesJsonOrIsRefused(FormField.Kind kind, String sample) {
        FormField field = FormField.of(kind, "outer.field", "Field");
        Fuzz.texts(
                2_000,
                List.of(sample + "\nMAD"),
                text -> {
                    List<String> typed = List.of((text + "\n").split("\n", -1));
                    JsonNode json =
                            FormSubmission.toJson(List.of(field), name -> typed.get(name.equals("currency") ? 1 : 0));
                    return Optional.of(json.at("/outer/field")).filter(value -> !value.isMissingNode());
                },
                Rejection.class);
    }
}
