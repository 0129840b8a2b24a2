package io.sarraf.payment;

import io.sarraf.customer.SavedCard;
import io.sarraf.platform.Secret;
import io.sarraf.rail.Instrument;
import org.jspecify.annotations.Nullable;

/** How a new payment is to be paid. */
public sealed interface Funding {
    /** The payer says, on our page. */
    record ByPayer() implements Funding {}

    record Given(Instrument instrument) implements Funding {}

    /** @param param the request's name for the token, for errors */
    record Token(String id, String param, Instrument.@Nullable Authentication authentication) implements Funding {}

    record Saved(SavedCard card, @Nullable Secret cvc, Instrument.@Nullable Authentication authentication)
            implements Funding {}
}
