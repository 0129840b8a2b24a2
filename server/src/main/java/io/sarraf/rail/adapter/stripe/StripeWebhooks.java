package io.sarraf.rail.adapter.stripe;

import com.fasterxml.jackson.databind.JsonNode;
import com.stripe.exception.SignatureVerificationException;
import com.stripe.net.Webhook;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.RailNotification;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads Stripe's webhooks as plain JSON, since the library reads only those of its own API version. */
record StripeWebhooks(@Nullable Secret secret) {
    List<RailNotification> read(String body, @Nullable String signature) {
        if (!isSigned(body, signature)) {
            throw new Rejection(
                    Rejection.Kind.INVALID,
                    "invalid_signature",
                    "Stripe-Signature is missing, wrong or too old, or the rail has no webhook_secret.");
        }
        JsonNode object = Json.load(body, JsonNode.class).at("/data/object");
        JsonNode operation = object.path("metadata").path(StripeIntents.OPERATION);
        // A status that starts with "warning" is an inquiry, which moves no money.
        return object.path("object").asText().equals("dispute")
                        && !object.path("status").asText().startsWith("warning")
                ? dispute(object).stream().toList()
                : operation.isTextual()
                        ? List.of(new RailNotification.PaymentChanged(operation.textValue()))
                        : List.of();
    }

    private static Optional<RailNotification> dispute(JsonNode dispute) {
        String status = dispute.path("status").asText();
        long dueBy = dispute.at("/evidence_details/due_by").asLong();
        return Amounts.currency(dispute.path("currency").asText())
                .flatMap(currency -> StripeAmounts.toIso(dispute.path("amount").asLong(), currency)
                        .map(amount -> new RailNotification.Disputed(
                                dispute.path("payment_intent").asText(),
                                dispute.path("id").asText(),
                                amount,
                                currency,
                                Text.cut(dispute.path("reason").asText("general"), 200),
                                dueBy == 0 ? null : Instant.ofEpochSecond(dueBy),
                                Set.of("won", "lost").contains(status) ? status.equals("won") : null)));
    }

    private boolean isSigned(String body, @Nullable String signature) {
        try {
            return secret != null
                    && signature != null
                    && Webhook.Signature.verifyHeader(body, signature, secret.reveal(), Webhook.DEFAULT_TOLERANCE);
        } catch (SignatureVerificationException | RuntimeException e) {
            return false;
        }
    }
}
