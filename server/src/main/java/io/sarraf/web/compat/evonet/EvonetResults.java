package io.sarraf.web.compat.evonet;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sarraf.merchant.Merchant;
import io.sarraf.payment.ReferenceReservations;
import io.sarraf.payment.UniqueReferenceRule;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.rail.Failure;
import io.sarraf.web.http.ErrorResponses;
import org.jspecify.annotations.Nullable;

/** Evonet's {@code result} object. Codes that start with D or E are our own. */
final class EvonetResults {
    static final Result SUCCESS = new Result("S0000", "Success", null);

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Result(String code, String message, @Nullable String category) {}

    private record Body(Result result) {}

    private EvonetResults() {}

    static Result declined(Failure failure) {
        String message = failure.code().message();
        return switch (failure.code()) {
            case FRAUD_REJECTED -> new Result("D0003", message, "R");
            case EXPIRED_CARD, INCORRECT_CVC, ACCOUNT_BLOCKED, INVALID_ACCOUNT -> new Result("D0002", message, "H");
            default -> new Result("D0001", message, "S");
        };
    }

    static Answer error(Rejection rejection, String requestId) {
        String message = rejection.getMessage();
        Result result = switch (rejection.code()) {
            case "missing_parameter" -> new Result("V0001", message, "N");
            case "invalid_parameter" -> new Result("V0002", message, "N");
            case "malformed_json" -> new Result("V0005", message, "N");
            case "invalid_api_key", "wrong_key_kind" ->
                new Result("V0010", "Authorization must be a secret key, with nothing before it.", "N");
            case "unsupported_authentication" -> new Result("B0011", message, "M");
            case "unknown_merchant" -> new Result("C0001", message, "M");
            case "not_found" -> new Result("C0004", message, "N");
            case "unknown_token" -> new Result("C0008", message, "N");
            case ReferenceReservations.DUPLICATE ->
                new Result("C0009", "This merchantTransID has been used before.", "N");
            case UniqueReferenceRule.REFUSAL -> new Result("C0009", message, "N");
            case "currency_mismatch" -> new Result("C0011", message, "N");
            case "no_rail_available" -> new Result("B0007", message, "M");
            case Merchant.SUSPENDED, "saving_disabled", "refund_not_supported" -> new Result("B0005", message, "M");
            case "invalid_state", "capture_in_progress" -> new Result("E0001", message, "E");
            case "amount_too_high" -> new Result("E0002", message, "E");
            case "idempotency_key_reused" -> new Result("E0003", message, "N");
            default -> new Result("E0000", message, "E");
        };
        return new Answer(ErrorResponses.status(rejection), Json.publish(new Body(result)));
    }
}
