package io.sarraf.customer;

import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.vault.CardSummary;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A card on file.
 *
 * @param mandateId set when the payer gave it for that mandate alone
 * @param networkReference the card network's id for the payment that saved it, which later ones must quote
 */
public record SavedCard(
        Tenant tenant,
        String id,
        @Nullable String customerId,
        @Nullable String mandateId,
        CardSummary summary,
        Ciphertext number,
        @Nullable String networkReference,
        Instant createdAt) {}
