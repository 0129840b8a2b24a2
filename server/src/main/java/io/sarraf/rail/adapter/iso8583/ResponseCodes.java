package io.sarraf.rail.adapter.iso8583;

import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import java.util.Set;

/** What field 39 means. */
final class ResponseCodes {
    private static final Set<String> APPROVED = Set.of("00", "08", "11");

    /**
     * The codes after which money may have moved: no code, in progress (09), partly approved (10, which Sarraf never
     * asks for), answered too late (68) and duplicate (94).
     */
    private static final Set<String> IN_DOUBT = Set.of("", "09", "10", "68", "94");

    /** The host could not deal with it just now. */
    private static final Set<String> FAULTS = Set.of("06", "19", "90", "91", "92", "96");

    /** The codes that complete an undo: done (00), nothing to do (21), no such original (25) and already done (94). */
    private static final Set<String> UNDONE = Set.of("00", "21", "25", "94");

    private ResponseCodes() {}

    /** @param repeat whether the request was sent before; if so, a refusal says nothing about the earlier copy */
    static Outcome read(OperationKind kind, boolean repeat, String code, Outcome.Approved approved) {
        boolean succeeded = switch (kind) {
            case VOID, REVERSAL -> UNDONE.contains(code);
            case CAPTURE -> APPROVED.contains(code) || code.equals("94");
            case VERIFY -> APPROVED.contains(code) || code.equals("85");
            case SALE, AUTHORIZE, REFUND, RETURN -> APPROVED.contains(code);
        };
        // An advice is repeated until the host accepts it. A void or a reversal is never abandoned.
        boolean again = kind == OperationKind.VOID
                || kind == OperationKind.REVERSAL
                || (kind == OperationKind.CAPTURE && (repeat || FAULTS.contains(code)));
        return succeeded
                ? approved
                : again || IN_DOUBT.contains(code)
                        ? new Outcome.Unknown()
                        : new Outcome.Declined(new Failure(failure(code), code));
    }

    private static FailureCode failure(String code) {
        return switch (code) {
            case "51" -> FailureCode.INSUFFICIENT_FUNDS;
            case "33", "54" -> FailureCode.EXPIRED_CARD;
            case "82", "N7" -> FailureCode.INCORRECT_CVC;
            case "34", "59" -> FailureCode.FRAUD_REJECTED;
            case "1A" -> FailureCode.AUTHENTICATION_FAILED;
            case "36", "62" -> FailureCode.ACCOUNT_BLOCKED;
            case "14", "15" -> FailureCode.INVALID_ACCOUNT;
            case "61", "65" -> FailureCode.LIMIT_EXCEEDED;
            case "03", "12", "13", "25", "30", "58" -> FailureCode.PROCESSING_ERROR;
            default -> FAULTS.contains(code) ? FailureCode.PROCESSING_ERROR : FailureCode.BANK_DECLINED;
        };
    }
}
