package io.sarraf.client.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A call that did not succeed. A declined payment is not one: it is an answer whose status says so. */
public final class PaymentApiException extends RuntimeException {
    /** No key was configured. Nothing was sent. */
    public static final String MERCHANT_CREDENTIALS_MISSING = "MERCHANT_CREDENTIALS_MISSING";
    /** A 4xx with no body, which usually means that the keys are wrong. */
    public static final String GATEWAY_AUTH_REJECTED = "GATEWAY_AUTH_REJECTED";
    /** The engine, or the gateway, has no session with that payment id. */
    public static final String SESSION_NOT_FOUND = "SESSION_NOT_FOUND";
    /** The answer is not what the protocol says. */
    public static final String INVALID_RESPONSE = "INVALID_RESPONSE";
    /** The session was restored without its token. */
    public static final String CONTEXT_MISSING = "CONTEXT_MISSING";
    /** The session's state does not allow this step. */
    public static final String INVALID_STATE = "INVALID_STATE";
    /** The order is open or paid for another amount. */
    public static final String ORDER_CONFLICT = "ORDER_CONFLICT";
    /** No connection could be made, or it broke, or the answer did not come in time. */
    public static final String NETWORK_ERROR = "NETWORK_ERROR";
    /** The thread was interrupted. Its flag is set again. */
    public static final String INTERRUPTED = "INTERRUPTED";

    private final String code;
    private final @Nullable Integer statusCode;
    private final boolean retryable;
    private final boolean mayHaveTakenEffect;
    private final JsonObject details;

    private PaymentApiException(
            String message,
            String code,
            @Nullable Integer statusCode,
            boolean retryable,
            boolean mayHaveTakenEffect,
            JsonObject details,
            @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
        this.statusCode = statusCode;
        this.retryable = retryable;
        this.mayHaveTakenEffect = mayHaveTakenEffect;
        this.details = details;
    }

    /** A refusal that did nothing, and that trying again will not change. */
    public PaymentApiException(String code, String message) {
        this(message, code, null, false, false, JsonObject.EMPTY, null);
    }

    /** An answer that cannot be understood. The request may have been carried out. */
    public static PaymentApiException invalidResponse(String message) {
        return new PaymentApiException(message, INVALID_RESPONSE, null, false, true, JsonObject.EMPTY, null);
    }

    static PaymentApiException network(String message, boolean sent, Throwable cause) {
        return new PaymentApiException(message, NETWORK_ERROR, null, true, sent, JsonObject.EMPTY, cause);
    }

    static PaymentApiException interrupted(boolean sent, InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new PaymentApiException(
                "The call was interrupted.", INTERRUPTED, null, false, sent, JsonObject.EMPTY, cause);
    }

    /** Reads an answer that is not a success, in Sarraf's envelope, in OnePay's or in none. */
    static PaymentApiException answered(int status, String body, Duration retryAfter) {
        JsonObject error = JsonObject.tryParse(body)
                .map(json -> requireNonNullElse(json.objectOrNull("error", inner -> inner), json))
                .orElse(null);
        JsonObject details = requireNonNullElse(error, JsonObject.EMPTY);
        boolean refused = status >= 400 && status < 500;
        boolean retryable =
                status == 408 || status == 425 || status == 429 || status >= 500 || details.flag("retryable");
        String code = error != null
                ? requireNonNullElse(error.textOrNull("code"), "HTTP_" + status)
                : retryable ? "HTTP_" + status : refused && body.isBlank() ? GATEWAY_AUTH_REJECTED : INVALID_RESPONSE;
        // A retryable refusal other than a rate limit says that a copy of the request is still running.
        boolean nothingDone = status == 429 || (!retryable && (refused || (error != null && status < 300)));
        return new PaymentApiException(
                requireNonNullElse(
                        details.textOrNull("message"),
                        "The server answered " + status
                                + (body.isBlank() ? " with no body." : error == null ? ", and not in JSON." : ".")),
                code,
                status,
                retryable,
                !nothingDone,
                details.with("retry_after_ms", retryAfter.toMillis()),
                null);
    }

    /** The last failure of a call, with what is known of the call as a whole. */
    PaymentApiException ending(@Nullable String idempotencyKey, boolean anyTryMayHaveTakenEffect) {
        return new PaymentApiException(
                getMessage(),
                code,
                statusCode,
                retryable,
                anyTryMayHaveTakenEffect,
                details.with("idempotency_key", idempotencyKey),
                getCause());
    }

    Duration retryAfter() {
        return Duration.ofMillis(requireNonNullElse(details.numberOrNull("retry_after_ms"), 0L));
    }

    /** The server's own code, such as {@code amount_too_high} or {@code INVALID_OTP}, or a constant of this class. */
    public String code() {
        return code;
    }

    /** Null if no HTTP answer is at fault. */
    public @Nullable Integer statusCode() {
        return statusCode;
    }

    /** True for 408, 425, 429, 5xx, a network fault, and whatever the server marks as retryable. */
    public boolean isRetryable() {
        return retryable;
    }

    /**
     * Whether any try of this call may have been carried out. If so, repeat it only under its {@link #idempotencyKey}:
     * a new key could charge a second time.
     */
    public boolean mayHaveTakenEffect() {
        return mayHaveTakenEffect;
    }

    /** The idempotency key that every try carried. */
    public @Nullable String idempotencyKey() {
        return details.textOrNull("idempotency_key");
    }

    /** The field at fault, such as {@code payment_method.card.number}. */
    public @Nullable String param() {
        return details.textOrNull("param");
    }

    /** Names the request in the operator's log. */
    public @Nullable String requestId() {
        return details.textOrNull("request_id");
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
