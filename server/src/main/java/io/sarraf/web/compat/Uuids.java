package io.sarraf.web.compat;

import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.Ids;
import java.math.BigInteger;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Writes our ids as UUIDs (version 8), for merchants who store them in a UUID column. A UUID holds the first 22
 * characters of an id (its time and 55 random bits), and a serial number that identifies a part of the payment.
 */
public final class Uuids {
    private static final int CHARACTERS = 22;
    private static final int SERIAL_BITS = 12;
    private static final Pattern SHAPE =
            Pattern.compile("(?i)\\p{XDigit}{8}-\\p{XDigit}{4}-8\\p{XDigit}{3}-[89ab]\\p{XDigit}{3}-\\p{XDigit}{12}");

    private Uuids() {}

    public static String of(String id) {
        return of(id, 0);
    }

    public static String of(Payment payment, Operation operation) {
        return of(payment.id(), payment.operations().indexOf(operation) + 1);
    }

    /** @param serial from 0 to 4095 */
    public static String of(String id, int serial) {
        BigInteger bits = BigInteger.ZERO;
        for (char digit :
                id.substring(id.indexOf('_') + 1).substring(0, CHARACTERS).toCharArray()) {
            bits = bits.shiftLeft(5).or(BigInteger.valueOf(Ids.ALPHABET.indexOf(digit)));
        }
        bits = bits.shiftLeft(SERIAL_BITS).or(BigInteger.valueOf(serial));
        long high = bits.shiftRight(62).longValue();
        return new UUID(
                        ((high >>> 12) << 16) | 0x8000 | (high & 0xfff),
                        (bits.longValue() & (-1L >>> 2)) | Long.MIN_VALUE)
                .toString();
    }

    /** Returns the start of the id that a UUID was made from. Empty if the text is not a UUID in our format. */
    public static Optional<String> idPrefix(String kind, String text) {
        return Optional.of(text)
                .filter(SHAPE.asMatchPredicate())
                .map(UUID::fromString)
                .map(uuid -> {
                    long high = uuid.getMostSignificantBits();
                    BigInteger bits = BigInteger.valueOf(((high >>> 16) << 12) | (high & 0xfff))
                            .shiftLeft(62)
                            .or(BigInteger.valueOf(uuid.getLeastSignificantBits() & (-1L >>> 2)));
                    var id = new StringBuilder(kind).append('_');
                    for (int i = CHARACTERS - 1; i >= 0; i--) {
                        id.append(Ids.ALPHABET.charAt(
                                bits.shiftRight(SERIAL_BITS + 5 * i).intValue() & 31));
                    }
                    return id.toString();
                });
    }

    /** Returns the serial number of a UUID for which {@link #idPrefix} is not empty. */
    public static int serial(String uuid) {
        return (int) UUID.fromString(uuid).getLeastSignificantBits() & ((1 << SERIAL_BITS) - 1);
    }
}
