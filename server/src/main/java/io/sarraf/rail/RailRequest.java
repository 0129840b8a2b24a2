package io.sarraf.rail;

import io.sarraf.platform.Tenant;
import io.sarraf.vault.Card;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * One operation, as a rail needs to know it.
 *
 * @param operationId the rail's idempotency key
 * @param railReference the rail's own name for this operation, once it has given one
 * @param card present while an attempt is open; its CVC only the first time that it is sent
 * @param original what a capture, void, refund or reversal acts on
 */
public record RailRequest(
        Tenant tenant,
        String paymentId,
        String operationId,
        OperationKind kind,
        long amount,
        Currency currency,
        @Nullable String reference,
        @Nullable String description,
        @Nullable String railReference,
        @Nullable Card card,
        @Nullable Original original) {
    public record Original(
            String operationId,
            OperationKind kind,
            long amount,
            @Nullable String railReference) {}
}
