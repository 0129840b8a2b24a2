package io.sarraf.payment.core;

import io.sarraf.rail.MethodType;
import io.sarraf.vault.Card;
import io.sarraf.vault.CardSummary;
import org.jspecify.annotations.Nullable;

/** What an attempt pays with, as far as that may be stored in the clear. */
public record PaymentMethod(MethodType type, @Nullable CardSummary card) {
    public static PaymentMethod of(Card card) {
        return new PaymentMethod(MethodType.CARD, card.summary());
    }
}
