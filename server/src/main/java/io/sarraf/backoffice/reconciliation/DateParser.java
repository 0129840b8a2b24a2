package io.sarraf.backoffice.reconciliation;

import io.sarraf.platform.text.Text;
import io.sarraf.vault.CardExpiry;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates as people and spreadsheets write them. A time of day after one is ignored. */
final class DateParser {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?!\\d).*|(\\d{4})(\\d{2})(\\d{2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{4}|\\d{2})(?!\\d).*");
    private static final Pattern SERIAL = Pattern.compile("([3-9]\\d{4})([.,]\\d+)?");
    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);
    private static final List<DateTimeFormatter> IN_WORDS = Stream.of(Locale.ENGLISH, Locale.FRENCH)
            .flatMap(locale -> Stream.of("d MMM uuuu", "d MMMM uuuu", "MMM d uuuu", "MMMM d uuuu", "d MMM uu")
                    .map(pattern -> new DateTimeFormatterBuilder()
                            .parseCaseInsensitive()
                            .appendPattern(pattern)
                            .toFormatter(locale)))
            .toList();

    private DateParser() {}

    static Optional<FileOptions.DateOrder> evidence(String text) {
        Matcher parts = YEAR_LAST.matcher(Text.asciiDigits(text));
        return !parts.matches()
                ? Optional.empty()
                : part(parts, 1) > 12
                        ? Optional.of(FileOptions.DateOrder.DMY)
                        : part(parts, 2) > 12 ? Optional.of(FileOptions.DateOrder.MDY) : Optional.empty();
    }

    /** @throws IllegalArgumentException with a message that continues the sentence "The date ..." */
    static LocalDate read(String written, FileOptions.@Nullable DateOrder order) {
        String text = Text.asciiDigits(written);
        try {
            Matcher parts = YEAR_FIRST.matcher(text);
            if (parts.matches()) {
                int first = parts.group(1) != null ? 1 : 4;
                return LocalDate.of(part(parts, first), part(parts, first + 1), part(parts, first + 2));
            } else if (parts.usePattern(SERIAL).matches()) {
                return EXCEL_EPOCH.plusDays(part(parts, 1));
            } else if (parts.usePattern(YEAR_LAST).matches()) {
                if (order == null && part(parts, 1) != part(parts, 2)) {
                    throw new IllegalArgumentException(
                            "could have the day or the month first. Say which: date_order=dmy or date_order=mdy");
                }
                int month = order == FileOptions.DateOrder.MDY ? 1 : 2;
                return LocalDate.of(CardExpiry.fullYear(part(parts, 3)), part(parts, month), part(parts, 3 - month));
            }
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("is not a date", e);
        }
        String words = text.replaceAll("[-,\\s]+", " ").replaceFirst(" \\d{1,2}:.*", "");
        return IN_WORDS.stream()
                .flatMap(format -> inWords(words, format).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("is not a date"));
    }

    private static Optional<LocalDate> inWords(String text, DateTimeFormatter format) {
        try {
            return Optional.of(LocalDate.parse(text, format));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int part(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
