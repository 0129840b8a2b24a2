package io.sarraf.web.compat.finrelay;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.sarraf.merchant.Terminals;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.ErrorResponses;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request that is badly formed gets a 422. One that is well formed and cannot be carried out is an INVALID transaction. */
final class FinrelayErrors {
    private static final Map<String, String> TERMINAL_CODES =
            Map.of("terminal_not_found", "2013", "terminal_inactive", "2014", "terminal_not_accepting", "2015");

    private record Problem(
            String message, List<String> params, @Nullable String property) {}

    private record Malformed(List<Problem> errors, String method, int status) {}

    private record Invalid(
            String status, boolean approved, boolean pending, String processingCode, List<Problem> errors) {}

    /** The guide shows these fields at the top level, but a client reads them under {@code result}, so we send both. */
    private record FlatAndNested(@JsonUnwrapped Invalid bare, Invalid result) {}

    private record Plain(String error) {}

    private FinrelayErrors() {}

    static Rejection unsupported(Terminals.Feature feature) {
        boolean saving = feature == Terminals.Feature.TOKENIZATION;
        return new Rejection(
                Rejection.Kind.CONFLICT,
                "feature_not_supported",
                "one of requested features not supported=[" + (saving ? "" : "TRX_TYPE_") + feature + "]",
                saving ? "tokenization" : "terminal_id");
    }

    static Answer answer(Rejection rejection, String requestId) {
        String property = TERMINAL_CODES.containsKey(rejection.code()) ? "terminal_id" : rejection.param();
        List<Problem> errors = List.of(
                new Problem(rejection.getMessage(), property == null ? List.of() : List.of(property), property));
        var invalid =
                new Invalid("INVALID", false, false, TERMINAL_CODES.getOrDefault(rejection.code(), "2000"), errors);
        return switch (rejection.kind()) {
            case INVALID -> new Answer(422, Json.publish(new Malformed(errors, "POST", 422)));
            case NOT_FOUND, CONFLICT -> Answer.ok(new FlatAndNested(invalid, invalid));
            case UNAUTHENTICATED -> new Answer(401, Json.publish(new Plain("Unauthorized")));
            default -> new Answer(ErrorResponses.status(rejection), Json.publish(new Plain(rejection.getMessage())));
        };
    }
}
