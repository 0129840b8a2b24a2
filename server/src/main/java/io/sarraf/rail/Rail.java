package io.sarraf.rail;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.MethodType;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A way to move money: an acquirer, a bank, a switch. An adapter translates, and decides nothing. */
public interface Rail extends AutoCloseable {
    Capabilities capabilities();

    boolean supports(Tenant tenant, MethodType method, Currency currency);

    /** Amounts in this currency must be multiples of this step. */
    default long amountStep(Currency currency) {
        return 1;
    }

    /** Whether it can verify a card or an account with a zero amount, to be charged later. */
    default boolean verifies() {
        return true;
    }

    /**
     * For a built-in rail that reaches many banks, the bank that this request goes to. Each bank gets its own circuit
     * breaker.
     */
    default @Nullable String bankFor(RailRequest request) {
        return null;
    }

    /** Null if it keeps no connection. */
    default @Nullable Boolean isConnected() {
        return null;
    }

    /** The institutions whose accounts it can debit, if it supports {@link MethodType#BANK_ACCOUNT}. */
    default List<Institution> institutions(Tenant tenant) {
        return List.of();
    }

    /**
     * Builds the message and sends nothing. The split between this and {@link Call#send} is how a fault is classified:
     * whatever is thrown here was never sent, and whatever is thrown there has an unknown outcome.
     */
    Call prepare(RailRequest request);

    /** As {@link #prepare(RailRequest)}, for the payer's response to an action that this rail asked for. */
    default Call prepare(RailRequest request, PayerStep step) {
        throw new UnsupportedOperationException("This rail asks nothing of the payer");
    }

    /**
     * Asks the rail for an operation's outcome. Called only if the capabilities say that it supports inquiries.
     *
     * @return empty if the rail has no record of it
     */
    Optional<Outcome> inquire(RailRequest request);

    /**
     * Reads a webhook.
     *
     * @throws Rejection if this rail did not send it
     */
    default List<RailNotification> parseNotification(String body, Function<String, @Nullable String> header) {
        throw Rejection.notFound("webhook for this rail");
    }

    @Override
    default void close() {}

    @FunctionalInterface
    interface Call {
        Outcome send();
    }
}
