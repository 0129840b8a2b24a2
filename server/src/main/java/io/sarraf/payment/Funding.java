package io.sarraf.payment;

import io.sarraf.rail.Instrument;
import org.jspecify.annotations.Nullable;

/** How a merchant wants a new payment to be paid. */
public sealed interface Funding {
    /** The payer says, on our page. */
    record ByPayer() implements Funding {}

    record Given(Instrument instrument) implements Funding {}

    record Token(String id, Instrument.@Nullable Authentication authentication) implements Funding {}
}
