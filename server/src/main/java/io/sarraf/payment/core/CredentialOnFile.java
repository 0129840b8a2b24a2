package io.sarraf.payment.core;

import io.sarraf.rail.OffSession;
import org.jspecify.annotations.Nullable;

/**
 * A payment's links to a customer, a saved card or a mandate.
 *
 * @param save whether to save the card, if it is approved
 * @param cardId the saved card that pays
 */
public record CredentialOnFile(
        @Nullable String customerId,
        boolean save,
        @Nullable String cardId,
        @Nullable OffSession offSession,
        @Nullable String mandateId) {
    public static final CredentialOnFile NONE = new CredentialOnFile(null, false, null, null, null);
}
