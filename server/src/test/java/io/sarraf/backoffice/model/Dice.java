package io.sarraf.backoffice.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;

/** The choices of one seed. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    /** Both ends are included. */
    long between(long low, long high) {
        return random.nextLong(low, high + 1);
    }

    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    <T> Optional<T> any(List<T> choices) {
        return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(random.nextInt(choices.size())));
    }

    /** Tiny amounts find mistakes of rounding. */
    long amount() {
        return chance(10) ? between(1, 40) : between(1_000, 30_000);
    }

    /** There are few, so that parties sometimes share one, or go back to one that has returned a payout. */
    String iban() {
        String account = "02700100000000000001" + between(0, 7);
        int check = 98
                - new BigInteger(account + "213400").mod(BigInteger.valueOf(97)).intValue();
        return String.format(Locale.ROOT, "LY%02d%s", check, account);
    }
}
