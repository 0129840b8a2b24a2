package io.sarraf.rail.adapter.qr;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.Text;
import java.text.Normalizer;
import java.util.Currency;
import java.util.HexFormat;

/**
 * An EMVCo merchant-presented QR code for one payment.
 *
 * @param scheme the globally unique id of the scheme that routes it
 * @param category the merchant category code
 */
public record EmvQr(
        String scheme,
        String account,
        String category,
        String country,
        String city,
        String name,
        long amount,
        Currency currency,
        String reference) {
    private static final int MAX_NAME_LENGTH = 25;

    public String payload() {
        // Tag 59 is ASCII. A name in another script goes in the language template as well.
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String ascii = Text.ascii(folded);
        String body = item("00", "01") + item("01", "12")
                + item("26", item("00", scheme) + item("01", account))
                + item("52", category)
                + item("53", currency.getNumericCodeAsString())
                + item("54", Amounts.major(amount, currency).toPlainString())
                + item("58", country)
                + item("59", Text.cut(ascii.isEmpty() ? "Merchant" : ascii, MAX_NAME_LENGTH))
                + item("60", Text.cut(city, 15))
                + item("62", item("05", reference))
                + (folded.matches("(?s).*[\\p{L}&&[^ -~]].*") ? localName() : "")
                + "6304";
        return body + crc(body);
    }

    /** CRC-16/CCITT-FALSE of the UTF-8 bytes, as four hex digits. */
    static String crc(String text) {
        int crc = 0xFFFF;
        for (byte next : text.getBytes(UTF_8)) {
            crc ^= (next & 0xFF) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = ((crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ 0x1021) & 0xFFFF;
            }
        }
        return HexFormat.of().withUpperCase().toHexDigits((short) crc);
    }

    /** The name without emoji and similar characters, because QR readers count their length in different ways. */
    private String localName() {
        String local = Text.cut(
                name.replaceAll("[^\\x{20}-\\x{FDFF}\\x{FE70}-\\x{FFEF}]|\\p{Cf}", "")
                        .strip(),
                MAX_NAME_LENGTH);
        return local.isEmpty()
                ? ""
                : item("64", item("00", name.matches("(?s).*\\p{IsArabic}.*") ? "ar" : "en") + item("01", local));
    }

    private static String item(String tag, String value) {
        if (value.isEmpty() || value.length() > 99) {
            throw new IllegalArgumentException("Tag " + tag + " cannot hold " + value.length() + " characters");
        }
        return tag + (value.length() < 10 ? "0" : "") + value.length() + value;
    }
}
