package io.sarraf.payment.core;

import io.sarraf.platform.Secret;
import io.sarraf.rail.Institution;
import io.sarraf.rail.Instrument;
import io.sarraf.rail.MethodType;
import io.sarraf.vault.CardSummary;
import org.jspecify.annotations.Nullable;

/** What an attempt pays with, as far as that may be stored in the clear and shown to the merchant. */
public record PaymentMethod(
        MethodType type,
        @Nullable CardSummary card,
        @Nullable AccountSummary account) {
    public record AccountSummary(String institution, String institutionName, String last4) {}

    static PaymentMethod of(Instrument instrument) {
        return switch (instrument) {
            case Instrument.ByCard byCard ->
                new PaymentMethod(instrument.type(), byCard.card().summary(), null);
            case Instrument.ByAccount(Institution institution, Secret identifier) ->
                new PaymentMethod(
                        instrument.type(),
                        null,
                        new AccountSummary(
                                institution.id(),
                                institution.name(),
                                identifier
                                        .reveal()
                                        .substring(identifier.reveal().length() - 4)));
            case Instrument.Elsewhere elsewhere -> new PaymentMethod(instrument.type(), null, null);
        };
    }
}
