package io.sarraf.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Language;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.method.MethodType;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MessagesTest {
    @ParameterizedTest
    @EnumSource(Language.class)
    void everyLanguageHasEveryMessageWithTheSamePlaceholders(Language language) {
        Messages english = Messages.in(Language.EN);
        Messages messages = Messages.in(language);

        assertThat(messages.keys()).isEqualTo(english.keys());
        assertThat(messages.keys())
                .containsAll(Arrays.stream(FailureCode.values())
                        .map(code -> "advice." + EnumNames.of(code))
                        .toList());
        assertThat(messages.keys())
                .containsAll(Arrays.stream(MethodType.values())
                        .map(method -> "method." + EnumNames.of(method))
                        .toList());
        assertThat(messages.keys())
                .allSatisfy(key -> assertThat(values(messages, key)).as(key).isEqualTo(values(english, key)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EN | 12.345   | LYD | 12345
            EN | 12       | LYD | 12000
            EN | 12,5     | MAD | 1250
            FR | 1,250    | LYD | 1250
            FR | 1 250,50 | MAD | 125050
            AR | ١٢٫٥     | MAD | 1250
            EN | 1,250    | LYD |
            FR | 1.250    | LYD |
            EN | 1,250.00 | MAD |
            EN | 1.005    | MAD |
            EN | 1.000    | JPY |
            EN | -5       | MAD |
            EN | 0        | MAD |
            EN | 1e3      | MAD |
            """)
    void anAmountIsReadExactlyOrNotAtAll(Language language, String typed, Currency currency, Long expected) {
        assertThat(Messages.in(language).parseAmount(typed, currency)).isEqualTo(Optional.ofNullable(expected));
    }

    private static List<String> values(Messages messages, String key) {
        String text = messages.get(key, "<0>", "<1>", "<2>");
        return Stream.of("<0>", "<1>", "<2>").filter(text::contains).toList();
    }
}
