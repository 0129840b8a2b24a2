package io.sarraf.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Language;
import io.sarraf.platform.text.Text;
import io.sarraf.web.http.Asset;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The pages' texts in one language, and that language's formats for amounts and times. */
public final class Messages {
    private static final Map<Language, Messages> ALL =
            Arrays.stream(Language.values()).collect(Collectors.toUnmodifiableMap(language -> language, Messages::new));
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Language language;
    private final Properties texts = new Properties();

    private Messages(Language language) {
        this.language = language;
        try {
            texts.load(new InputStreamReader(
                    new ByteArrayInputStream(Asset.read("/messages/" + EnumNames.of(language) + ".properties")),
                    UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Messages in(Language language) {
        return requireNonNull(ALL.get(language));
    }

    public Language language() {
        return language;
    }

    public String tag() {
        return EnumNames.of(language);
    }

    public String direction() {
        return language.isRightToLeft() ? "rtl" : "ltr";
    }

    public String get(String key, Object... values) {
        return PLACEHOLDER.matcher(requireNonNull(texts.getProperty(key), key)).replaceAll(match -> {
            String value = String.valueOf(values[Integer.parseInt(match.group(1))]);
            // Unicode isolates stop the surrounding Arabic from reordering a phone number or an amount.
            return Matcher.quoteReplacement(
                    language.isRightToLeft() ? Character.toString(0x2068) + value + Character.toString(0x2069) : value);
        });
    }

    /**
     * Formats an amount with all of the currency's decimals. The digits are always Latin, as North African banks write
     * them in Arabic too.
     */
    public String amount(long amount, Currency currency) {
        var format = new DecimalFormat(
                "#,##0", DecimalFormatSymbols.getInstance(language == Language.FR ? Locale.FRANCE : Locale.ROOT));
        format.setMinimumFractionDigits(currency.getDefaultFractionDigits());
        return format.format(Amounts.major(amount, currency)) + " " + currency.getCurrencyCode();
    }

    /** Parses an amount in major units. An ambiguous one, such as 1,250 in English, is refused. */
    public Optional<Long> parseAmount(String typed, Currency currency) {
        String text = Text.compact(typed).replace('٫', '.');
        boolean ambiguous = text.matches(language == Language.FR ? "[1-9]\\d{0,2}\\.\\d{3}" : "[1-9]\\d{0,2},\\d{3}");
        if (ambiguous || typed.matches("(?s).*\\p{Pd}.*") || !text.matches("\\d{1,15}([.,]\\d{0,4})?|[.,]\\d{1,4}")) {
            return Optional.empty();
        }
        var major = new BigDecimal(text.replace(',', '.'));
        return major.scale() > currency.getDefaultFractionDigits() ? Optional.empty() : Amounts.minor(major, currency);
    }

    public String time(Instant instant) {
        return TIME.format(instant);
    }

    /** Formats a duration as 4:05 or 1:04:05. The page's script continues the countdown in the same format. */
    public static String clock(long seconds) {
        return seconds >= 3600
                ? String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }

    Set<String> keys() {
        return texts.stringPropertyNames();
    }
}
