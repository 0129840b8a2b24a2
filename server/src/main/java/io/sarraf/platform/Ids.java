package io.sarraf.platform;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.stream.Stream;

/**
 * Ids are a prefix, the time in microseconds and 85 random bits, in base 32: {@code pay_1jv0c8m2k4q…}. They sort by
 * time, which keeps inserts at the end of an index and lets a primary key serve lists.
 */
public final class Ids {
    public static final String ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";
    private static final int TIME_LENGTH = 11;
    private static final int RANDOM_LENGTH = 17;
    private static final int SECRET_LENGTH = 40;
    private static final Instant END_OF_TIME = Instant.EPOCH.plus((1L << (5 * TIME_LENGTH)) - 1, ChronoUnit.MICROS);
    private static final SecureRandom RANDOM = new SecureRandom();

    /** How many characters follow the prefix and its underscore. */
    public static final int LENGTH = TIME_LENGTH + RANDOM_LENGTH;

    private Ids() {}

    public static String next(String prefix, Instant now) {
        return lowestAt(prefix, now) + random(RANDOM_LENGTH);
    }

    /** Ids for things made in one instant, which sort in the order they are taken. */
    public static Iterator<String> next(String prefix, Instant now, int count) {
        return Stream.generate(() -> next(prefix, now)).limit(count).sorted().iterator();
    }

    /** Sorts after every id made before the instant, and before every other. */
    public static String lowestAt(String prefix, Instant instant) {
        Instant time =
                instant.isBefore(Instant.EPOCH) ? Instant.EPOCH : instant.isAfter(END_OF_TIME) ? END_OF_TIME : instant;
        long micros = time.getEpochSecond() * 1_000_000 + time.getNano() / 1_000;
        var id = new StringBuilder(prefix).append('_');
        for (int shift = 5 * (TIME_LENGTH - 1); shift >= 0; shift -= 5) {
            id.append(ALPHABET.charAt((int) (micros >>> shift) & 31));
        }
        return id.toString();
    }

    /** 200 random bits. */
    public static String secret() {
        return random(SECRET_LENGTH);
    }

    public static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    private static String random(int length) {
        var text = new StringBuilder(length);
        for (byte bits : randomBytes(length)) {
            text.append(ALPHABET.charAt(bits & 31));
        }
        return text.toString();
    }
}
