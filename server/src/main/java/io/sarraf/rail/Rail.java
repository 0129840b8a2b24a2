package io.sarraf.rail;

import java.util.Currency;
import java.util.Optional;

/** A way to move money: an acquirer, a bank, a switch. An adapter translates, and decides nothing. */
public interface Rail {
    Capabilities capabilities();

    boolean takes(MethodType method, Currency currency);

    /**
     * Builds the message and sends nothing. The split between this and {@link Call#send} is how a fault is classified:
     * whatever is thrown here was never sent, and whatever is thrown there has an unknown outcome.
     */
    Call prepare(RailRequest request);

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
