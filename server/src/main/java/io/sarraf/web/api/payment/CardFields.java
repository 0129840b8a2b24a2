package io.sarraf.web.api.payment;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.method.Instrument;
import io.sarraf.vault.Card;
import io.sarraf.vault.CardExpiry;
import io.sarraf.vault.CardNumber;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads cards, network tokens and the results of external 3-D Secure authentication from a request. */
public final class CardFields {
    private static final Names NATIVE = new Names("number", "exp_month", "exp_year", "cvc", "holder_name");
    private static final Set<String> ECIS = Set.of("00", "01", "02", "05", "06", "07");

    /** The names that one API uses for a card's fields. */
    public record Names(String number, String month, String year, String cvc, String holder) {}

    private CardFields() {}

    static Card read(Fields card, Instant now) {
        return read(card, NATIVE, now);
    }

    /** @param now the real time, so that advancing a test clock does not expire the cards that a developer types */
    public static Card read(Fields card, Names names, Instant now) {
        return new Card(
                number(card, names.number()),
                expiry(card, names, now),
                cvc(card, names.cvc()).orNull(),
                card.text(names.holder(), 255).orNull());
    }

    static Field<Secret> cvc(Fields fields) {
        return cvc(fields, NATIVE.cvc());
    }

    public static Field<Secret> cvc(Fields fields, String name) {
        return fields.text(name, 100)
                .parse(typed -> Text.digits(typed, 3, 4), "must be 3 or 4 digits")
                .map(Secret::new);
    }

    static Instrument networkToken(Fields token, Instant now) {
        return networkToken(token, NATIVE, "cryptogram", now);
    }

    /** A cryptogram and its ECI come together. Google Pay may send neither; Apple Pay always sends both. */
    public static Instrument networkToken(Fields token, Names names, String cryptogramName, Instant now) {
        var card = new Card(number(token, names.number()), expiry(token, names, now), null, null);
        Instrument.TokenSource source = token.text("source", 255)
                .parse(
                        name -> EnumNames.find(Instrument.TokenSource.class, name.replace('-', '_')),
                        "must be one of: " + EnumNames.all(Instrument.TokenSource.class))
                .or(Instrument.TokenSource.NETWORK_TOKEN);
        Field<Secret> cryptogram = cryptogram(token, cryptogramName);
        if (source != Instrument.TokenSource.APPLE_PAY && cryptogram.value().isEmpty()) {
            eci(token).check(given -> false, "can be given only with a cryptogram");
            return new Instrument.ByCard(card, null, source);
        }
        Secret proof = cryptogram.required();
        return new Instrument.ByCard(
                card, new Instrument.Authentication(eci(token).required(), proof, null), source);
    }

    static Instrument.Authentication externalAuthentication(Fields result) {
        return new Instrument.Authentication(
                eci(result).required(),
                cryptogram(result, "cavv").required(),
                result.text("ds_transaction_id", 64).orNull());
    }

    public static CardNumber number(Fields card, String name) {
        return card.text(name, 100)
                .parse(CardNumber::parse, "is not a valid card number")
                .required();
    }

    private static YearMonth expiry(Fields card, Names names, Instant now) {
        int month = digits(card, names.month())
                .check(given -> given >= 1 && given <= 12, "must be from 1 to 12")
                .required();
        int year = digits(card, names.year())
                .map(CardExpiry::fullYear)
                .check(given -> given >= CardExpiry.earliest(now).getYear(), "is in the past")
                .check(given -> given <= CardExpiry.latest(now).getYear(), "is too far in the future")
                .required();
        if (YearMonth.of(year, month).isBefore(CardExpiry.earliest(now))) {
            throw Rejection.invalid(card.param(names.month()), "is in the past");
        }
        return YearMonth.of(year, month);
    }

    private static Field<String> eci(Fields fields) {
        return fields.text("eci", 255)
                .check(ECIS::contains, "must be one of: " + String.join(", ", new TreeSet<>(ECIS)));
    }

    private static Field<Secret> cryptogram(Fields fields, String name) {
        return fields.text(name, 255)
                .check(text -> text.matches("[A-Za-z0-9+/=_-]+"), "must be base 64 or hex")
                .map(Secret::new);
    }

    /** Reads a JSON number, or a string of digits such as a form sends. */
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
