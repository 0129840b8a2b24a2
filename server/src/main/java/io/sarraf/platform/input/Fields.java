package io.sarraf.platform.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.IpAddresses;
import io.sarraf.platform.text.Language;
import io.sarraf.platform.text.Text;
import io.sarraf.platform.text.Urls;
import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads a JSON object field by field. Every error names the field, and none quotes its value. */
public final class Fields {
    private static final int MAX_METADATA_KEYS = 50;
    private static final int MAX_METADATA_BYTES = 8 * 1024;

    private final JsonNode object;
    private final String path;
    private final Set<String> knownNames = new LinkedHashSet<>();
    private final List<Fields> children = new ArrayList<>();

    public Fields(ObjectNode body) {
        this(body, "");
    }

    private Fields(JsonNode object, String path) {
        this.object = object;
        this.path = path;
    }

    public Field<JsonNode> any(String name) {
        knownNames.add(name);
        return new Field<>(param(name), Optional.ofNullable(object.get(name)).filter(node -> !node.isNull()));
    }

    public Field<String> text(String name, int maxCharacters) {
        return any(name)
                .check(JsonNode::isTextual, "must be a string")
                .map(JsonNode::textValue)
                .check(text -> Text.length(text) <= maxCharacters, "must be at most " + maxCharacters + " characters");
    }

    public Field<Long> number(String name, long min, long max) {
        return any(name)
                .check(JsonNode::isIntegralNumber, "must be a whole number")
                .map(node -> Input.requireRange(node.bigIntegerValue(), min, max, param(name)));
    }

    public Field<Long> amount(String name) {
        any(name)
                .check(JsonNode::isIntegralNumber, "must be a whole number of minor units, such as 1050 for 10.50 USD");
        return number(name, 1, Amounts.MAX);
    }

    /** An amount that may be negative, but not zero. */
    public Field<Long> signedAmount(String name) {
        any(name)
                .check(
                        JsonNode::isIntegralNumber,
                        "must be a whole number of minor units, such as -1050 for -10.50 USD");
        return number(name, -Amounts.MAX, Amounts.MAX).check(amount -> amount != 0, "must not be zero");
    }

    /** An amount in major units, as a number or a decimal string. Nothing is rounded. */
    public Field<Long> majorAmount(String name, Currency currency) {
        return any(name)
                .map(node -> node.isNumber() ? node.decimalValue().toString() : node.asText())
                .check(text -> text.matches("\\d{1,15}(\\.\\d{1,15})?"), "must be a decimal amount, such as 55.00")
                .parse(
                        text -> Amounts.minor(new BigDecimal(text), currency),
                        "must be above zero, within the limit, and have no more decimals than " + currency);
    }

    /**
     * A view in which some strings are replaced, for example by their decrypted text. Errors still name the field as it
     * was sent.
     */
    public Fields replacing(Predicate<String> names, BiFunction<String, String, String> byNameAndText) {
        ObjectNode changed = object.deepCopy();
        object.propertyStream()
                .filter(field -> names.test(field.getKey()) && field.getValue().isTextual())
                .forEach(field -> changed.put(
                        field.getKey(),
                        byNameAndText.apply(field.getKey(), field.getValue().textValue())));
        return new Fields(changed, path);
    }

    public Field<Boolean> flag(String name) {
        return any(name).check(JsonNode::isBoolean, "must be true or false").map(JsonNode::booleanValue);
    }

    public Field<Currency> currency(String name) {
        return text(name, 255)
                .map(code -> Input.currency(code, param(name)))
                .check(Amounts::isInUse, "is not a currency that any country uses today");
    }

    public Field<List<Currency>> currencies(String name) {
        return texts(name, 200)
                .map(codes -> codes.stream()
                        .map(code -> Input.currency(code, param(name)))
                        .toList());
    }

    public <E extends Enum<E>> Field<E> choice(String name, Class<E> type) {
        return text(name, 255).map(text -> Input.choice(type, text, param(name)));
    }

    public Field<URI> url(String name) {
        return text(name, Urls.MAX_LENGTH)
                .parse(Urls::parseWeb, "must be an absolute http or https URL, without a user name or password");
    }

    public Field<String> email(String name) {
        return text(name, 254).check(text -> text.matches("[^@\\s]+@[^@\\s]+"), "must be an email address");
    }

    /** A list of at least one string. */
    public Field<List<String>> texts(String name, int maxItems) {
        return any(name)
                .check(
                        node -> node.isArray() && node.valueStream().allMatch(JsonNode::isTextual),
                        "must be an array of strings")
                .check(node -> !node.isEmpty() && node.size() <= maxItems, "must have from 1 to " + maxItems + " items")
                .map(node ->
                        node.valueStream().map(JsonNode::textValue).distinct().toList());
    }

    public <E extends Enum<E>> Field<Set<E>> choices(String name, Class<E> type) {
        return texts(name, 100)
                .map(names -> EnumSet.copyOf(names.stream()
                        .map(text -> Input.choice(type, text, param(name)))
                        .toList()));
    }

    /** The merchant's own object, as JSON text. */
    public Field<String> metadata(String name) {
        return any(name)
                .check(JsonNode::isObject, "must be an object")
                .check(node -> node.size() <= MAX_METADATA_KEYS, "must have at most " + MAX_METADATA_KEYS + " keys")
                .map(JsonNode::toString)
                .check(
                        json -> json.getBytes(UTF_8).length <= MAX_METADATA_BYTES,
                        "must be at most " + MAX_METADATA_BYTES / 1024 + " KB");
    }

    public Field<Fields> object(String name) {
        return any(name).check(JsonNode::isObject, "must be an object").map(node -> {
            var child = new Fields(node, param(name));
            children.add(child);
            return child;
        });
    }

    /** An array of objects. */
    public Field<List<Fields>> objects(String name, int maxItems) {
        return any(name)
                .check(
                        node -> node.isArray() && node.valueStream().allMatch(JsonNode::isObject),
                        "must be an array of objects")
                .check(node -> node.size() <= maxItems, "must have at most " + maxItems + " items")
                .map(node -> {
                    List<Fields> items = IntStream.range(0, node.size())
                            .mapToObj(i -> new Fields(node.get(i), param(name) + "[" + i + "]"))
                            .toList();
                    children.addAll(items);
                    return items;
                });
    }

    /** Such as {@code {"MAD": 100}}. A name that is no currency is left unread, and so is refused as unknown. */
    public Field<Map<String, Long>> amountsByCurrency(String name) {
        return object(name).map(fields -> {
            Map<String, Long> amounts = new TreeMap<>();
            fields.object
                    .propertyStream()
                    .map(Map.Entry::getKey)
                    .forEach(code -> Amounts.currency(code)
                            .ifPresent(currency -> amounts.put(
                                    currency.getCurrencyCode(),
                                    fields.number(code, 0, Amounts.MAX).required())));
            return amounts;
        });
    }

    /** A person's explanation of a decision. */
    public Field<String> reason(String name) {
        return text(name, 1_000).check(text -> !text.isBlank(), "must not be blank");
    }

    public Field<String> name(String name) {
        return text(name, 200).map(String::strip).check(text -> !text.isEmpty(), "must not be blank");
    }

    /** A date within ten years of today. */
    public Field<LocalDate> dateNear(String name, LocalDate today) {
        return text(name, 10)
                .parse(Fields::date, "must be a date such as 2027-01-31")
                .check(
                        date -> Math.abs(ChronoUnit.YEARS.between(today, date)) < 10,
                        "must be within ten years of today");
    }

    public Field<ZoneId> timeZone(String name) {
        return text(name, 60)
                .check(ZoneId.getAvailableZoneIds()::contains, "must be an IANA time zone, such as Africa/Tripoli")
                .map(ZoneId::of);
    }

    public Field<Language> language(String name) {
        return text(name, 35).parse(Language::of, "must be en, fr or ar");
    }

    /** An IP address, as {@link IpAddresses#subscriber} writes it. */
    public Field<String> address(String name) {
        return text(name, 60)
                .parse(IpAddresses::literal, "must be an IP address")
                .map(IpAddresses::subscriber);
    }

    /** The id of another object, which must exist. */
    public <T> Field<T> reference(String name, String what, Function<String, Optional<T>> find) {
        return text(name, 255).map(id -> find.apply(id).orElseThrow(() -> Rejection.notFound(what, param(name))));
    }

    public String param(String name) {
        return Input.path(path, name);
    }

    private static Optional<LocalDate> date(String text) {
        try {
            return Optional.of(LocalDate.parse(text));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** Refuses any field that was not read, so that a misspelt one is not silently dropped. */
    public void rejectUnknown() {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!knownNames.contains(field.getKey())) {
                throw Input.unknown(param(field.getKey()), knownNames);
            }
        }
        children.forEach(Fields::rejectUnknown);
    }
}
