package io.sarraf.rail;

import io.sarraf.platform.Secret;
import io.sarraf.vault.Card;
import org.jspecify.annotations.Nullable;

/** What the payer pays with, in full. It exists only in memory, on its way to a rail. */
public sealed interface Instrument {
    MethodType type();

    /** @param authentication the result of a 3-D Secure server outside Sarraf */
    record ByCard(Card card, @Nullable Authentication authentication) implements Instrument {
        public ByCard(Card card) {
            this(card, null);
        }

        @Override
        public MethodType type() {
            return MethodType.CARD;
        }
    }

    /** @param identifier as {@link Institution#identifier} gives it */
    record ByAccount(Institution institution, Secret identifier) implements Instrument {
        @Override
        public MethodType type() {
            return MethodType.BANK_ACCOUNT;
        }
    }

    /** The payer tells us nothing, and acts at their bank or in an app. */
    record Elsewhere(MethodType type) implements Instrument {}

    record Authentication(String eci, Secret cavv, @Nullable String dsTransactionId) {}
}
