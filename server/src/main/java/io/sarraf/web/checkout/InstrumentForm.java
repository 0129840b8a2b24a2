package io.sarraf.web.checkout;

import io.sarraf.platform.Secret;
import io.sarraf.platform.text.Names;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.Institution;
import io.sarraf.rail.Instrument;
import io.sarraf.rail.MethodType;
import io.sarraf.vault.Card;
import io.sarraf.vault.CardNumber;
import io.sarraf.vault.Expiry;
import io.sarraf.web.page.Form;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** Reads what a payer has typed to pay with. A mistake found here costs no attempt and reaches no bank. */
final class InstrumentForm {
    private static final int LONGEST_NAME = 255;

    private InstrumentForm() {}

    /** @return empty if the form now has errors */
    static Optional<Instrument> read(MethodType method, Form form, List<Institution> institutions, Instant now) {
        return switch (method) {
            case CARD, NETWORK_TOKEN -> card(form, now);
            case BANK_ACCOUNT -> account(form, institutions);
            case QR_CODE, UPI, OPEN_BANKING, WALLET, BANK_TRANSFER -> Optional.of(new Instrument.Elsewhere(method));
        };
    }

    private static Optional<Instrument> card(Form form, Instant now) {
        Optional<CardNumber> number = form.read("number", CardNumber::parse, "error.number");
        Optional<YearMonth> expiry = form.read(
                "expiry",
                typed -> Expiry.parse(typed).filter(month -> !month.isAfter(Expiry.latest(now))),
                "error.expiry");
        form.read("expiry", typed -> expiry.filter(month -> !month.isBefore(Expiry.earliest(now))), "error.expired");
        Optional<String> cvc = form.read("cvc", typed -> Text.digits(typed, 3, 4), "error.cvc");
        String name = Text.cut(form.value("name").strip(), LONGEST_NAME);
        return form.hasErrors()
                ? Optional.empty()
                : Optional.of(new Instrument.ByCard(new Card(
                        number.orElseThrow(),
                        expiry.orElseThrow(),
                        new Secret(cvc.orElseThrow()),
                        name.isEmpty() ? null : name)));
    }

    private static Optional<Instrument> account(Form form, List<Institution> institutions) {
        return form.read(
                        "institution",
                        id -> institutions.stream()
                                .filter(institution -> institution.id().equals(id))
                                .findFirst(),
                        "error.institution")
                .flatMap(institution -> form.read(
                                "account", institution::identifier, "error.account." + Names.of(institution.kind()))
                        .map(identifier -> new Instrument.ByAccount(institution, identifier)));
    }
}
