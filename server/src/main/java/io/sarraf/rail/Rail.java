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

    /** Amounts in this currency must be multiples of it. */
    default long amountStep(Currency currency) {
        return 1;
    }

    /** Whether it can check a card or an account for no amount, to be charged later. */
    default boolean verifies() {
        return true;
    }

    /** For a rail that comes with Sarraf and reaches many banks: the one that this request goes to, which gets a guard of its own. */
    default @Nullable String bankFor(RailRequest request) {
        return null;
    }

    /** Null if it keeps no connection. */
    default @Nullable Boolean isConnected() {
        return null;
    }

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

    /**
     * Reads a webhook.
     *
     * @throws Rejection unless it is the rail's own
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
