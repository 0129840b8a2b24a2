package io.sarraf.payment.core;

import io.sarraf.identity.Participant;
import io.sarraf.platform.secret.Secret;
import io.sarraf.rail.method.AccountSummary;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.Card;
import io.sarraf.vault.CardSummary;
import org.jspecify.annotations.Nullable;

/**
 * What an attempt pays with, limited to what may be stored unencrypted and shown to the merchant.
 *
 * @param fingerprint the same for one card throughout one tenant
 */
public record PaymentMethod(
        MethodType type,
        @Nullable CardSummary card,
        @Nullable String fingerprint,
        @Nullable Wallet wallet,
        @Nullable AccountSummary account) {
    /** @param eci null when the wallet gave no cryptogram */
    public record Wallet(
            Instrument.TokenSource source, @Nullable String eci) {}

    public @Nullable String last4() {
        return card != null ? card.last4() : account != null ? account.last4() : null;
    }

    public static PaymentMethod of(Instrument instrument, @Nullable String fingerprint) {
        return switch (instrument) {
            case Instrument.ByCard(
                    Card card,
                    Instrument.Authentication authentication,
                    Instrument.TokenSource source) ->
                new PaymentMethod(
                        instrument.type(),
                        card.summary(),
                        fingerprint,
                        source == null
                                ? null
                                : new Wallet(source, authentication == null ? null : authentication.eci()),
                        null);
            case Instrument.ByAccount(Institution institution, Secret identifier, Participant.AuthMode mode) ->
                new PaymentMethod(
                        instrument.type(),
                        null,
                        null,
                        null,
                        new AccountSummary(
                                institution.id(),
                                institution.name(),
                                identifier
                                        .reveal()
                                        .substring(identifier.reveal().length() - 4)));
            case Instrument.ByConsent consent ->
                new PaymentMethod(instrument.type(), null, null, null, consent.account());
            case Instrument.External external -> new PaymentMethod(instrument.type(), null, null, null, null);
        };
    }
}
