package io.sarraf.web.compat.openwave;

import io.sarraf.identity.IdentityStore;
import io.sarraf.platform.Json;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.Errors;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** OpenWave's error bodies. Its documents disagree on whether they are flat or nested, so each is both. */
final class OpenWaveErrors {
    private record Word(int status, String code) {}

    /** Where OpenWave's word or status is not simply ours in capitals. */
    private static final Map<String, Word> COMMON = Map.ofEntries(
            Map.entry("missing_parameter", new Word(400, "VALIDATION_ERROR")),
            Map.entry("invalid_parameter", new Word(400, "VALIDATION_ERROR")),
            Map.entry("malformed_json", new Word(400, "VALIDATION_ERROR")),
            Map.entry("malformed_request", new Word(400, "VALIDATION_ERROR")),
            Map.entry("idempotency_key_reused", new Word(409, "DUPLICATE_IDEMPOTENCY_KEY")),
            Map.entry("permission_denied", new Word(403, "FORBIDDEN")));

    private static final Map<String, Word> GATEWAY = Map.ofEntries(
            Map.entry("missing_api_key", new Word(401, "INVALID_API_KEY")),
            Map.entry("wrong_key_kind", new Word(401, "INVALID_API_KEY")),
            Map.entry("handle_retired", new Word(410, "ALIAS_RETIRED")),
            Map.entry("session_expired", new Word(410, "SESSION_EXPIRED")),
            Map.entry("alias_inactive", new Word(422, "ALIAS_INACTIVE")),
            Map.entry("bank_not_participating", new Word(422, "BANK_NOT_PARTICIPATING")),
            Map.entry("no_rail_available", new Word(422, "BANK_NOT_PARTICIPATING")),
            Map.entry("currency_mismatch", new Word(422, "CURRENCY_MISMATCH")),
            Map.entry("credit_mismatch", new Word(422, "CREDIT_MISMATCH")),
            Map.entry("amount_exceeds_refundable", new Word(422, "AMOUNT_EXCEEDS_REFUNDABLE")),
            Map.entry("refund_not_supported", new Word(422, "REVERSAL_NOT_SUPPORTED")),
            Map.entry("rail_unavailable", new Word(502, "CBS_ERROR")),
            Map.entry("identity_unavailable", new Word(502, "IDENTITY_UNAVAILABLE")));

    private static final Map<String, Word> REGISTRY = Map.ofEntries(
            Map.entry("missing_api_key", new Word(401, "UNAUTHORIZED")),
            Map.entry("invalid_api_key", new Word(401, "UNAUTHORIZED")),
            Map.entry("invalid_bank_key", new Word(401, "UNAUTHORIZED")),
            Map.entry("wrong_key_kind", new Word(403, "FORBIDDEN")),
            Map.entry("handle_retired", new Word(410, "HANDLE_RETIRED")),
            Map.entry("handle_invalid_format", new Word(422, "HANDLE_INVALID_FORMAT")),
            Map.entry("identity_unavailable", new Word(503, "REGISTRY_UNAVAILABLE")),
            Map.entry("unavailable", new Word(503, "REGISTRY_UNAVAILABLE")));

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
        // Anyone may ask here, and that a handle is on hold is not their business.
        return answer(
                REGISTRY, rejection.code().equals("alias_inactive") ? IdentityStore.notFound() : rejection, requestId);
    }

    private static Answer answer(Map<String, Word> words, Rejection rejection, String requestId) {
        int status = rejection.kind() == Rejection.Kind.DECLINED ? 422 : Errors.status(rejection);
        Word word = words.getOrDefault(
                rejection.code(),
                COMMON.getOrDefault(
                        rejection.code(), new Word(status, rejection.code().toUpperCase(Locale.ROOT))));
        String field = rejection.param();
        return new Answer(
                word.status(),
                Json.publish(new Body(
                        word.code(),
                        rejection.getMessage(),
                        field == null ? Map.of() : Map.of("field", field),
                        new Nested(
                                word.code(),
                                rejection.getMessage(),
                                field,
                                rejection.retryable(),
                                requestId,
                                requestId))));
    }
}
