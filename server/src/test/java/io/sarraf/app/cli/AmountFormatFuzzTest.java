package io.sarraf.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Fuzz;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class AmountFormatFuzzTest {
    @Test
    void whatIsReadIsWrittenBackAsTheSameAmount() {
        for (String currency : List.of("MAD", "LYD", "JPY")) {
            Fuzz.texts(
                    3_000,
                    List.of("150.00", "12.345", "500"),
                    text -> assertThat(new BigDecimal(AmountFormat.format(AmountFormat.parse(text, currency), currency)
                                    .replace(" " + currency, "")))
                            .isEqualByComparingTo(text),
                    IllegalArgumentException.class);
        }
    }
}
