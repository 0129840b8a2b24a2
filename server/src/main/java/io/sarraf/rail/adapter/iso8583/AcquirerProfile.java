package io.sarraf.rail.adapter.iso8583;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.sarraf.platform.input.Fields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One acquirer's dialect.
 *
 * @param header sent before each message's type, as a TPDU is; a reply's must be as long
 * @param formats by field number: {@code n6}, {@code an12}, {@code b8}, {@code ll19}, {@code lll999} or {@code lllb999}
 * @param omitted fields that are never sent
 * @param privateField carries the CVC, the 3-D Secure result and what a saved card needs
 * @param echoesTime whether a reply's field 7 is the request's, and so can be matched on
 */
record AcquirerProfile(
        Encoding encoding,
        Bitmap bitmap,
        Length length,
        String header,
        Map<Integer, String> formats,
        Set<Integer> omitted,
        int privateField,
        boolean echoesTime) {
    enum Encoding {
        ASCII,
        EBCDIC
    }

    enum Bitmap {
        BINARY,
        HEX
    }

    /** How a frame gives its length, which does not count itself. */
    enum Length {
        BINARY2,
        ASCII4
    }

    /** Without these a reply cannot be matched, or a payment made or undone. */
    private static final Set<Integer> NEEDED = Set.of(2, 3, 4, 7, 11, 37, 39, 41, 49, 70);

    /** The 1987 edition's fields, from number 2. */
    private static final String STANDARD = """
            ll19 n6 n12 n12 n12 n10 n8 n8 n8 n6 n6 n4 n4 n4 n4 n4 n4 n3 n3 n3 n3 n3 n3 n2 n2 n1 an9 an9 an9 an9 ll11 \
            ll11 ll28 ll37 lll104 an12 an6 an2 an3 an8 an15 an40 ll25 ll76 lll999 lll999 lll999 n3 n3 n3 b8 n16 lll120 lll999 \
            lll999 lll999 lll999 lll999 lll999 lll999 lll999 lll999 b8 b1 n1 n2 n3 n3 n3 n4 n4 n6 n10 n10 n10 n10 n10 n10 n10 n10 \
            n12 n12 n12 n12 n16 n16 n16 n16 n42 an1 an2 an5 an7 an42 b8 an17 an25 ll11 ll11 ll17 ll28 ll28 lll100""" + " lll999".repeat(23) + " b8";

    static final AcquirerProfile DEFAULT = read(new Fields(JsonNodeFactory.instance.objectNode()));

    static AcquirerProfile read(Fields profile) {
        List<String> standard = List.of(STANDARD.split(" "));
        Map<Integer, String> formats = new HashMap<>();
        Set<Integer> omitted = new HashSet<>();
        Optional<Fields> changes = profile.object("fields").value();
        for (int field = 2; field <= 128; field++) {
            int number = field;
            String given = changes.flatMap(fields -> fields.text(Integer.toString(number), 10)
                            .check(
                                    format -> format.matches("omit|(n|an|b|lll|lllb)[1-9]\\d{0,2}|ll[1-9]\\d?"),
                                    "must be omit, or a format such as n6, an12, b8, ll19, lll999 or lllb999")
                            .check(format -> !format.equals("omit") || !NEEDED.contains(number), "cannot be omitted")
                            .value())
                    .orElse("");
            if (given.equals("omit")) {
                omitted.add(field);
            }
            formats.put(field, given.isEmpty() || given.equals("omit") ? standard.get(field - 2) : given);
        }
        return new AcquirerProfile(
                profile.choice("encoding", Encoding.class).or(Encoding.ASCII),
                profile.choice("bitmap", Bitmap.class).or(Bitmap.BINARY),
                profile.choice("length", Length.class).or(Length.BINARY2),
                profile.text("header", 64)
                        .check(hex -> hex.matches("(\\p{XDigit}{2})*"), "must be bytes in hex")
                        .or(""),
                formats,
                omitted,
                profile.number("private_field", 2, 128)
                        .map(Long::intValue)
                        .check(
                                field -> requireNonNull(formats.get(field)).matches("lll\\d+"),
                                "must be a field of the format lll")
                        .or(48),
                profile.flag("echoes_time").or(true));
    }
}
