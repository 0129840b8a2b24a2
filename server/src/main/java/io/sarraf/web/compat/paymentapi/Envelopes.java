package io.sarraf.web.compat.paymentapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.rail.Failure;
import io.sarraf.web.http.ErrorResponses;
import org.jspecify.annotations.Nullable;

/** The Payment API's answers. */
final class Envelopes {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Envelope(
            boolean success,
            @Nullable Object data,
            @Nullable Object error,
            @Nullable String message) {}

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    private record Problem(String code, String message, long remainingAttempts) {}

    private Envelopes() {}

    static Answer ok(Object data) {
        return answer(200, new Envelope(true, data, null, null));
    }

    static Answer done(String message) {
        return answer(200, new Envelope(true, null, null, message));
    }

    /** The original API has no undecided payments, so this answer also has a different HTTP status. */
    static Answer undecided(Object data) {
        return answer(202, new Envelope(true, data, null, null));
    }

    static Answer declined(Failure failure, Object data) {
        return answer(402, new Envelope(false, data, Charge.message(failure), null));
    }

    /** An error in the format that only the confirmation of an intent uses. */
    static Answer refused(int status, String code, String message, long remainingAttempts) {
        return answer(status, new Envelope(false, null, new Problem(code, message, remainingAttempts), null));
    }

    static Answer error(Rejection rejection, String requestId) {
        return switch (rejection.code()) {
            case "missing_api_key" -> failure(401, "API key required (X-API-Key header)");
            case "invalid_api_key", "wrong_key_kind" -> failure(401, "invalid API key");
            case "idempotency_key_reused" -> failure(409, "idempotency key already used for different request");
            case "invalid_intent_id" -> refused(401, "INVALID_INTENT_ID", rejection.getMessage(), 0);
            case "rate_limited" -> failure(429, "rate limit exceeded: " + rejection.getMessage());
            case "invalid_state", "amount_too_high" -> failure(400, rejection.getMessage());
            default ->
                failure(
                        ErrorResponses.status(rejection),
                        (rejection.kind() == Rejection.Kind.INVALID ? "invalid request: " : "")
                                + rejection.getMessage());
        };
    }

    static Rejection notFound(String what) {
        return new Rejection(Rejection.Kind.NOT_FOUND, "not_found", what + " not found");
    }

    private static Answer failure(int status, String text) {
        return answer(status, new Envelope(false, null, text, null));
    }

    private static Answer answer(int status, Envelope envelope) {
        return new Answer(status, Json.publish(envelope));
    }
}
