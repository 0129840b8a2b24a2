package io.sarraf.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Secret;
import io.sarraf.platform.text.Text;
import io.sarraf.vault.Card;
import io.sarraf.vault.CardNumber;
import io.sarraf.vault.Expiry;
import io.sarraf.web.http.Field;
import io.sarraf.web.http.Fields;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Optional;
import java.util.Set;

/** Reads a {@code card} object. */
final class CardFields {

    private CardFields() {}

    /** @param now real time: a test clock does not age the cards that a developer types */
    static Card read(Fields card, Instant now) {
        CardNumber number = card.text("number", 100)
                .parse(CardNumber::parse, "is not a valid card number")
                .required();
        int month = digits(card, "exp_month")
                .check(given -> given >= 1 && given <= 12, "must be from 1 to 12")
                .required();
        YearMonth current = Expiry.earliest(now);
        int year = digits(card, "exp_year")
                .map(Expiry::fullYear)
                .check(given -> given >= current.getYear(), "is in the past")
                .check(given -> given <= Expiry.latest(now).getYear(), "is too far in the future")
                .required();
        if (YearMonth.of(year, month).isBefore(current)) {
            throw Rejection.invalid(card.param("exp_month"), "is in the past");
        }
        Secret cvc = card.text("cvc", 100)
                .parse(typed -> Text.digits(typed, 3, 4), "must be 3 or 4 digits")
                .map(Secret::new)
                .orNull();
        return new Card(
                number,
                YearMonth.of(year, month),
                cvc,
                card.text("holder_name", 255).orNull());
    }

    static Field<String> eci(Fields fields) {
        return fields.text("eci", 255)
                .check(Set.of("00", "01", "02", "05", "06", "07")::contains, "must be one of: 00, 01, 02, 05, 06, 07");
    }

    static Field<Secret> cryptogram(Fields fields, String name) {
        return fields.text(name, 255)
                .check(text -> text.matches("[A-Za-z0-9+/=_-]+"), "must be base 64 or hex")
                .map(Secret::new);
    }

    /** A number, or the string that a form gives for one. */
    private static Field<Integer> digits(Fields card, String name) {
        return card.any(name)
                .parse(
                        node -> node.isTextual()
                                ? Text.digits(node.textValue(), 1, 4).map(Integer::valueOf)
                                : Optional.of(node)
                                        .filter(number -> number.isInt() && number.intValue() >= 0)
                                        .map(JsonNode::intValue),
                        "must be a whole number");
    }
}
