package io.sarraf.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.sarraf.platform.Page;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Input;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;

/** Reads a query string as strictly as {@link Fields} reads a body, because an ignored filter gives a wrong answer. */
public final class Query {
    private static final int DEFAULT_LIMIT = 20;
    private static final int MAX_LIMIT = 100;
    private static final Pattern ID = Pattern.compile("[a-z]+_[0-9a-z]{1,40}");

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> knownNames = new LinkedHashSet<>();

    /** The fields of a form that was posted. */
    public static Query ofForm(Context context) {
        return new Query(new String(JsonBody.bytes(context), UTF_8));
    }

    /** @param encoded a query string or a form's body */
    public Query(@Nullable String encoded) {
        if (encoded == null) {
            return;
        }
        try {
            UrlEncoded.decodeUtf8To(encoded, 0, encoded.length(), this::add, false, false, false);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new Rejection(
                    Rejection.Kind.INVALID, "malformed_request", "The query string is not percent-encoded UTF-8.");
        }
    }

    public Field<String> text(String name) {
        knownNames.add(name);
        return new Field<>(name, Optional.ofNullable(values.get(name)));
    }

    public Field<Long> number(String name, long min, long max) {
        return text(name)
                .check(text -> text.matches("-?\\d{1,30}"), "must be a whole number")
                .map(text -> Input.requireRange(new BigInteger(text), min, max, name));
    }

    public Field<Currency> currency(String name) {
        return text(name).map(code -> Input.currency(code, name));
    }

    public <E extends Enum<E>> Field<E> choice(String name, Class<E> type) {
        return text(name).map(text -> Input.choice(type, text, name));
    }

    /** An RFC 3339 time, or a date, which stands for the given time of that day in UTC. */
    public Field<Instant> time(String name, LocalTime ofDay) {
        return text(name)
                .parse(
                        text -> parseTime(text, ofDay),
                        "must be a date or an RFC 3339 time, such as 2027-01-31T09:00:00Z");
    }

    public Field<LocalDate> date(String name) {
        return time(name, LocalTime.NOON).map(time -> LocalDate.ofInstant(time, ZoneOffset.UTC));
    }

    public Page.Request page() {
        return new Page.Request(
                number("limit", 1, MAX_LIMIT).map(Long::intValue).or(DEFAULT_LIMIT),
                text("cursor")
                        .check(ID.asMatchPredicate(), "must be the next_cursor of an earlier page")
                        .orNull());
    }

    public void rejectUnknown() {
        for (String name : values.keySet()) {
            if (!knownNames.contains(name)) {
                throw Input.unknown(name, knownNames);
            }
        }
    }

    private void add(String name, String value) {
        if (values.put(Input.requireStorable(name, "query"), Input.requireStorable(value, name)) != null) {
            throw Input.repeated(name);
        }
    }

    private static Optional<Instant> parseTime(String text, LocalTime ofDay) {
        if (!text.matches("\\d{4}-.*")) {
            return Optional.empty();
        }
        try {
            // An offset's plus sign arrives as a space unless it was encoded.
            return Optional.of(
                    text.length() == 10
                            ? LocalDate.parse(text).atTime(ofDay).toInstant(ZoneOffset.UTC)
                            : OffsetDateTime.parse(text.replace(' ', '+')).toInstant());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
