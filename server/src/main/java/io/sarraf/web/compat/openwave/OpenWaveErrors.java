package io.sarraf.web.compat.openwave;

import io.sarraf.identity.IdentityStore;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.ErrorResponses;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** OpenWave's error bodies. Its documents disagree on whether they are flat or nested, so each is both. */
final class OpenWaveErrors {
    private record ErrorCode(int status, String code) {}

    /** The errors for which OpenWave has a different status, or a code that is not simply ours in upper case. */
    private static final Map<String, ErrorCode> COMMON = Map.ofEntries(
            Map.entry("missing_parameter", new ErrorCode(400, "VALIDATION_ERROR")),
            Map.entry("invalid_parameter", new ErrorCode(400, "VALIDATION_ERROR")),
            Map.entry("malformed_json", new ErrorCode(400, "VALIDATION_ERROR")),
            Map.entry("malformed_request", new ErrorCode(400, "VALIDATION_ERROR")),
            Map.entry("idempotency_key_reused", new ErrorCode(409, "DUPLICATE_IDEMPOTENCY_KEY")),
            Map.entry("permission_denied", new ErrorCode(403, "FORBIDDEN")));

    private static final Map<String, ErrorCode> GATEWAY = Map.ofEntries(
            Map.entry("missing_api_key", new ErrorCode(401, "INVALID_API_KEY")),
            Map.entry("wrong_key_kind", new ErrorCode(401, "INVALID_API_KEY")),
            Map.entry("handle_retired", new ErrorCode(410, "ALIAS_RETIRED")),
            Map.entry("session_expired", new ErrorCode(410, "SESSION_EXPIRED")),
            Map.entry("alias_inactive", new ErrorCode(422, "ALIAS_INACTIVE")),
            Map.entry("bank_not_participating", new ErrorCode(422, "BANK_NOT_PARTICIPATING")),
            Map.entry("no_rail_available", new ErrorCode(422, "BANK_NOT_PARTICIPATING")),
            Map.entry("currency_mismatch", new ErrorCode(422, "CURRENCY_MISMATCH")),
            Map.entry("credit_mismatch", new ErrorCode(422, "CREDIT_MISMATCH")),
            Map.entry("amount_exceeds_refundable", new ErrorCode(422, "AMOUNT_EXCEEDS_REFUNDABLE")),
            Map.entry("refund_not_supported", new ErrorCode(422, "REVERSAL_NOT_SUPPORTED")),
            Map.entry("rail_unavailable", new ErrorCode(502, "CBS_ERROR")),
            Map.entry("identity_unavailable", new ErrorCode(502, "IDENTITY_UNAVAILABLE")));

    private static final Map<String, ErrorCode> REGISTRY = Map.ofEntries(
            Map.entry("missing_api_key", new ErrorCode(401, "UNAUTHORIZED")),
            Map.entry("invalid_api_key", new ErrorCode(401, "UNAUTHORIZED")),
            Map.entry("invalid_bank_key", new ErrorCode(401, "UNAUTHORIZED")),
            Map.entry("wrong_key_kind", new ErrorCode(403, "FORBIDDEN")),
            Map.entry("handle_retired", new ErrorCode(410, "HANDLE_RETIRED")),
            Map.entry("handle_invalid_format", new ErrorCode(422, "HANDLE_INVALID_FORMAT")),
            Map.entry("identity_unavailable", new ErrorCode(503, "REGISTRY_UNAVAILABLE")),
            Map.entry("unavailable", new ErrorCode(503, "REGISTRY_UNAVAILABLE")));

    private record Body(String code, String message, Map<String, String> details, Nested error) {}

    private record Nested(
            String code,
            String message,
            @Nullable String detail,
            boolean retryable,
            String correlationId,
            String requestId) {}

    private OpenWaveErrors() {}

    static Answer atGateway(Rejection rejection, String requestId) {
        return answer(GATEWAY, rejection, requestId);
    }

    static Answer atRegistry(Rejection rejection, String requestId) {
        // Anyone may call the registry, so it does not reveal that a handle is on hold.
        return answer(
                REGISTRY, rejection.code().equals("alias_inactive") ? IdentityStore.notFound() : rejection, requestId);
    }

    private static Answer answer(Map<String, ErrorCode> codes, Rejection rejection, String requestId) {
        int status = rejection.kind() == Rejection.Kind.DECLINED ? 422 : ErrorResponses.status(rejection);
        ErrorCode error = codes.getOrDefault(
                rejection.code(),
                COMMON.getOrDefault(
                        rejection.code(), new ErrorCode(status, rejection.code().toUpperCase(Locale.ROOT))));
        String field = rejection.param();
        return new Answer(
                error.status(),
                Json.publish(new Body(
                        error.code(),
                        rejection.getMessage(),
                        field == null ? Map.of() : Map.of("field", field),
                        new Nested(
                                error.code(),
                                rejection.getMessage(),
                                field,
                                rejection.retryable(),
                                requestId,
                                requestId))));
    }
}
