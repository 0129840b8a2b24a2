package io.sarraf.rail;

import io.sarraf.platform.Tenant;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

/** A way to move money: an acquirer, a bank, a switch. An adapter translates, and decides nothing. */
public interface Rail {
    Capabilities capabilities();

    boolean takes(Tenant tenant, MethodType method, Currency currency);

    /** Those whose accounts it can debit, if it takes {@link MethodType#BANK_ACCOUNT}. */
    default List<Institution> institutions(Tenant tenant) {
        return List.of();
    }

    /**
     * Builds the message and sends nothing. The split between this and {@link Call#send} is how a fault is classified:
     * whatever is thrown here was never sent, and whatever is thrown there has an unknown outcome.
     */
    Call prepare(RailRequest request);

    /** Likewise, for the payer's answer to an action that this rail asked for. */
    default Call prepare(RailRequest request, PayerStep step) {
        throw new UnsupportedOperationException("This rail asks nothing of the payer");
    }

    /**
     * Asks what became of an operation. Called only if the capabilities say that the rail can answer.
     *
     * @return empty if the rail has no record of it
     */
    Optional<Outcome> inquire(RailRequest request);

    @FunctionalInterface
    interface Call {
        Outcome send();
    }
}
