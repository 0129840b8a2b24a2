package io.sarraf.payment;

import io.sarraf.customer.SavedCard;
import io.sarraf.platform.secret.Secret;
import io.sarraf.rail.method.Instrument;
import org.jspecify.annotations.Nullable;

/** How a new payment is to be paid. */
public sealed interface FundingSource {
    /** The payer chooses the payment method on our page. */
    record ChosenByPayer() implements FundingSource {}

    record Provided(Instrument instrument) implements FundingSource {}

    /** @param param the request's name for the token, for errors */
    record Token(String id, String param, Instrument.@Nullable Authentication authentication)
            implements FundingSource {}

    record Saved(SavedCard card, @Nullable Secret cvc, Instrument.@Nullable Authentication authentication)
            implements FundingSource {}
}
