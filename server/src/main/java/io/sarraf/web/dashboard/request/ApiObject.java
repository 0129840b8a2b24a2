package io.sarraf.web.dashboard.request;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.money.Amounts;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.http.JsonBody;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JSON object from an API answer, read for display. A missing or null field reads as empty. */
public record ApiObject(JsonNode json) {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** An empty object, for a form that starts empty. */
    public static final ApiObject NONE = new ApiObject(JsonBody.empty());

    public static String money(BigInteger minor, String currency) {
        int digits = Currency.getInstance(currency).getDefaultFractionDigits();
        return String.format(Locale.ENGLISH, "%,." + digits + "f %s", new BigDecimal(minor, digits), currency);
    }

    public ApiObject at(String path) {
        return new ApiObject(json.at("/" + path.replace('.', '/')));
    }

    public String id() {
        return text("id");
    }

    public String text(String path) {
        JsonNode value = at(path).json();
        return value.isArray()
                ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "))
                : value.isObject() ? value.isEmpty() ? "" : value.toString() : value.asText("");
    }

    /** Returns the first of these fields that is not empty. */
    public String first(String... paths) {
        return Stream.of(paths)
                .map(this::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    public boolean has(String path) {
        return !text(path).isEmpty();
    }

    public boolean is(String path, String... values) {
        return List.of(values).contains(text(path));
    }

    public boolean flag(String path) {
        return at(path).json().booleanValue();
    }

    public long number(String path) {
        return at(path).json().asLong();
    }

    public List<ApiObject> items(String path) {
        return at(path).json().valueStream().map(ApiObject::new).toList();
    }

    public String label(String path) {
        return Cell.label(text(path));
    }

    public Cell status() {
        return Cell.status(text("status"));
    }

    public Cell code(String path) {
        return Cell.code(text(path));
    }

    public Cell count(String path) {
        return new Cell(String.format(Locale.ENGLISH, "%,d", number(path)), null, "number");
    }

    public Cell money(String path) {
        return money(path, text("currency"));
    }

    public Cell money(String path, String currency) {
        return new Cell(has(path) ? money(at(path).json().bigIntegerValue(), currency) : "", null, "number");
    }

    public Cell moneyUnlessZero(String path) {
        return number(path) == 0 ? Cell.of("") : money(path);
    }

    /** Returns an amount in major units, as a form field expects it. */
    public String major(String path, String currency) {
        return Amounts.major(number(path), Currency.getInstance(currency)).toPlainString();
    }

    /** Returns amounts by currency, as a form field expects them. */
    public String amounts(String path) {
        return at(path).json()
                .propertyStream()
                .map(Map.Entry::getKey)
                .map(code -> major(path + "." + code, code) + " " + code)
                .collect(Collectors.joining("; "));
    }

    public String percent(String path) {
        return has(path)
                ? BigDecimal.valueOf(number(path), 2).stripTrailingZeros().toPlainString()
                : "";
    }

    public Cell time(String path) {
        return new Cell(has(path) ? TIME.format(Instant.parse(text(path))) : "", null, "time");
    }
}
