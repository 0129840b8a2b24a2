package io.sarraf.rail.stripe;

import com.fasterxml.jackson.databind.JsonNode;
import com.stripe.exception.SignatureVerificationException;
import com.stripe.net.Webhook;
import io.sarraf.platform.Json;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Secret;
import io.sarraf.rail.Notice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads Stripe's webhooks as plain JSON, since the library reads only those of its own API version. */
record StripeNotices(@Nullable Secret secret) {
    List<Notice> read(String body, @Nullable String signature) {
        if (!isSigned(body, signature)) {
            throw new Rejection(
                    Rejection.Kind.INVALID,
                    "invalid_signature",
                    "Stripe-Signature is missing, wrong or too old, or the rail has no webhook_secret.");
        }
        JsonNode operation = Json.load(body, JsonNode.class).at("/data/object/metadata/" + Intents.OPERATION);
        return operation.isTextual() ? List.of(new Notice.News(operation.textValue())) : List.of();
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
