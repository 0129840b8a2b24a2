package io.sarraf.rail.adapter.qr;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.money.Amounts;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;

class EmvQrTest {
    @net.jqwik.api.Example
    void theChecksumMatchesKnownValuesAndKeepsItsLeadingZero() {
        assertThat(EmvQr.crc("123456789")).isEqualTo("29B1");
        assertThat(
                        EmvQr.crc(
                                "00020101021226210011com.example0102M1520454115303840540510.005802US5904SHOP6006AUSTIN62060502R66304"))
                .isEqualTo("0F08");
    }

    @Property(seed = "1")
    void anyNameAndAmountGiveItemsWhoseLengthsAddUp(
            @ForAll @StringLength(min = 1, max = 200) String name,
            @ForAll @LongRange(min = 1, max = Amounts.MAX) long amount) {
        String payload = new EmvQr(
                        "io.sarraf.sandbox",
                        "mer_1",
                        "5999",
                        "LY",
                        "Tripoli",
                        name,
                        amount,
                        Currency.getInstance("LYD"),
                        "R1")
                .payload();

        Map<String, String> items = new LinkedHashMap<>();
        for (int at = 0; at < payload.length(); ) {
            int end = at + 4 + Integer.parseInt(payload, at + 2, at + 4, 10);
            items.put(payload.substring(at, at + 2), payload.substring(at + 4, end));
            at = end;
        }
        assertThat(items.keySet()).startsWith("00").endsWith("63");
        assertThat(items.get("59")).matches("[ -~]{1,25}");
        assertThat(new BigDecimal(items.get("54")).movePointRight(3).longValueExact())
                .isEqualTo(amount);
    }
}
