package io.sarraf.web.checkout;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.Card;
import io.sarraf.vault.CardExpiry;
import io.sarraf.vault.CardNumber;
import io.sarraf.web.page.SubmittedForm;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads the card or account that a payer has typed. A mistake that is found here uses no attempt and is not sent to a
 * bank.
 */
final class InstrumentForm {
    private static final int MAX_NAME_LENGTH = 255;

    private InstrumentForm() {}

    /**
     * @param aliases finds the account of an alias, or throws a {@link Rejection}
     * @return empty if the form now has errors
     */
    static Optional<Instrument> read(
            MethodType method,
            SubmittedForm form,
            List<Institution> institutions,
            Function<String, Instrument> aliases,
            Instant now) {
        return switch (method) {
            case CARD, NETWORK_TOKEN -> card(form, now);
            case BANK_ACCOUNT ->
                isAlias(form, institutions) ? alias(form.value("account"), form, aliases) : account(form, institutions);
            case QR_CODE, UPI, OPEN_BANKING, WALLET, BANK_TRANSFER -> Optional.of(new Instrument.External(method));
        };
    }

    /** The alias determines the bank. If an alias cannot be used, the reason is hidden from whoever typed it. */
    static Optional<Instrument> alias(String alias, SubmittedForm form, Function<String, Instrument> aliases) {
        return form.read(
                "account",
                typed -> {
                    try {
                        return Optional.of(aliases.apply(alias));
                    } catch (Rejection refused) {
                        if (refused.retryable()) {
                            throw refused;
                        }
                        return Optional.empty();
                    }
                },
                "error.account.alias");
    }

    /**
     * Text with an at sign is an alias. So is text with a letter, unless it looks like an IBAN or a wallet is chosen.
     */
    private static boolean isAlias(SubmittedForm form, List<Institution> institutions) {
        String typed = Text.compact(form.value("account"));
        boolean wallet = institutions.stream()
                .anyMatch(institution -> institution.id().equals(form.value("institution"))
                        && institution.kind() == Institution.Kind.WALLET);
        return typed.contains("@")
                || (!wallet
                        && typed.matches(".*[A-Za-z].*")
                        && !typed.matches("[A-Za-z]{2}\\d{2}[A-Za-z0-9]*\\d{6}[A-Za-z0-9]*"));
    }

    private static Optional<Instrument> card(SubmittedForm form, Instant now) {
        Optional<CardNumber> number = form.read("number", CardNumber::parse, "error.number");
        Optional<YearMonth> expiry = form.read(
                "expiry",
                typed -> CardExpiry.parse(typed).filter(month -> !month.isAfter(CardExpiry.latest(now))),
                "error.expiry");
        form.read(
                "expiry", typed -> expiry.filter(month -> !month.isBefore(CardExpiry.earliest(now))), "error.expired");
        Optional<String> cvc = form.read("cvc", typed -> Text.digits(typed, 3, 4), "error.cvc");
        String name = Text.cut(form.value("name").strip(), MAX_NAME_LENGTH);
        return form.hasErrors()
                ? Optional.empty()
                : Optional.of(new Instrument.ByCard(new Card(
                        number.orElseThrow(),
                        expiry.orElseThrow(),
                        new Secret(cvc.orElseThrow()),
                        name.isEmpty() ? null : name)));
    }

    private static Optional<Instrument> account(SubmittedForm form, List<Institution> institutions) {
        return form.read(
                        "institution",
                        id -> institutions.stream()
                                .filter(institution -> institution.id().equals(id))
                                .findFirst(),
                        "error.institution")
                .flatMap(institution -> form.read(
                                "account", institution::identifier, "error.account." + EnumNames.of(institution.kind()))
                        .map(identifier -> new Instrument.ByAccount(institution, identifier)));
    }
}
