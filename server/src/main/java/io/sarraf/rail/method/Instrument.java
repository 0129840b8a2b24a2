package io.sarraf.rail.method;

import io.sarraf.identity.Participant;
import io.sarraf.platform.secret.Secret;
import io.sarraf.vault.Card;
import org.jspecify.annotations.Nullable;

/** What the payer pays with, in full. It exists only in memory, on its way to a rail. */
public sealed interface Instrument {
    MethodType type();

    /**
     * A card, or the network token that stands for one.
     *
     * @param authentication done outside Sarraf, by a 3-D Secure server or by the wallet on the payer's device
     * @param wallet where the number came from, if it is a network token
     */
    record ByCard(
            Card card,
            @Nullable Authentication authentication,
            @Nullable TokenSource wallet) implements Instrument {
        public ByCard(Card card) {
            this(card, null, null);
        }

        @Override
        public MethodType type() {
            return wallet == null ? MethodType.CARD : MethodType.NETWORK_TOKEN;
        }

        public boolean isAuthenticated() {
            return authentication != null && authentication.provesCardholder();
        }
    }

    /** @param identifier as {@link Institution#identifier} gives it */
    record ByAccount(Institution institution, Secret identifier, Participant.AuthMode authMode) implements Instrument {
        /** Approved in the way that the institution lists first. */
        public ByAccount(Institution institution, Secret identifier) {
            this(institution, identifier, institution.authModes().getFirst());
        }

        @Override
        public MethodType type() {
            return MethodType.BANK_ACCOUNT;
        }
    }

    /**
     * An account whose holder has agreed to be debited. The rail that took the consent finds it by the series
     * reference.
     */
    record ByConsent(String railAccount, AccountSummary account) implements Instrument {
        @Override
        public MethodType type() {
            return MethodType.BANK_ACCOUNT;
        }
    }

    /** The payer gives us no details, and pays at their bank or in an app. */
    record External(MethodType type) implements Instrument {}

    record Authentication(
            String eci, Secret cryptogram, @Nullable String dsTransactionId) {
        /** 05 and 02 say that the cardholder was authenticated, 06 and 01 that it was tried, 07 and 00 neither. */
        boolean provesCardholder() {
            return !eci.equals("07") && !eci.equals("00");
        }
    }

    enum TokenSource {
        APPLE_PAY,
        GOOGLE_PAY,
        NETWORK_TOKEN
    }
}
