package io.sarraf.vault;

import io.sarraf.platform.secret.Secret;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** A whole card. It exists only in memory, on its way to the vault or a rail. */
public record Card(
        CardNumber number,
        YearMonth expiry,
        @Nullable Secret cvc,
        @Nullable String holderName) {
    public Card with(@Nullable Secret givenCvc) {
        return new Card(number, expiry, givenCvc, holderName);
    }

    public CardSummary summary() {
        return new CardSummary(
                number.brand(), number.first6(), number.last4(), expiry.getMonthValue(), expiry.getYear());
    }

    @Override
    public String toString() {
        return number.toString();
    }
}
