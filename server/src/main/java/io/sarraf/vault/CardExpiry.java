package io.sarraf.vault;

import io.sarraf.platform.text.Text;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules for a card's expiry date, wherever it is typed. They use real time, and not a merchant's test clock. */
public final class CardExpiry {
    private static final int MAX_YEARS_AHEAD = 50;
    private static final Pattern TYPED = Pattern.compile("(\\d{1,2})[/.](\\d{2}|\\d{4})|(\\d{2})(\\d{2}|\\d{4})");

    private CardExpiry() {}

    /** Reads 12/30, 1/2030 or 1230, in any script's digits. */
    public static Optional<YearMonth> parse(String typed) {
        Matcher parts = TYPED.matcher(Text.compact(typed.replaceFirst("(?<=\\p{Nd})\\s*\\p{Pd}\\s*(?=\\p{Nd})", "/")));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int first = parts.group(1) != null ? 1 : 3;
        int month = Integer.parseInt(parts.group(first));
        return month >= 1 && month <= 12
                ? Optional.of(YearMonth.of(fullYear(Integer.parseInt(parts.group(first + 1))), month))
                : Optional.empty();
    }

    public static int fullYear(int year) {
        return year < 100 ? 2000 + year : year;
    }

    /** A card works until its month has ended in the last time zone. */
    public static YearMonth earliest(Instant now) {
        return YearMonth.from(now.atOffset(ZoneOffset.ofHours(-12)));
    }

    public static YearMonth latest(Instant now) {
        return earliest(now).plusYears(MAX_YEARS_AHEAD).withMonth(12);
    }
}
