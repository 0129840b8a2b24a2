package io.sarraf.rail.adapter.sandbox;

import static java.util.Objects.requireNonNull;

import io.sarraf.rail.Approval;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.method.Instrument;
import io.sarraf.vault.CardExpiry;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the sandbox's issuer does with each card. */
final class TestCards {
    private static final String NO_ANSWER_THEN_APPROVED = "4000000000006801";
    private static final String NEVER_ARRIVES = "4000000000006819";
    private static final String CHALLENGE = "4000000000003220";
    private static final String FRICTIONLESS = "4000000000003055";
    private static final String NO_FUNDS_OFF_SESSION = "4000000000000341";

    private static final String DECLINES_FOLLOW_UPS = "4000000000006827";

    private static final String SLOW = "4000000000006835";

    /**
     * Added to the reference of an approval of {@link #DECLINES_FOLLOW_UPS}. The issuer keeps no state, and recognises
     * that card by this suffix.
     */
    private static final String CLOSED = "_closed";

    private static final Failure NO_FUNDS = new Failure(FailureCode.INSUFFICIENT_FUNDS, "51");
    private static final Failure EXPIRED = new Failure(FailureCode.EXPIRED_CARD, "54");
    private static final Map<String, Failure> DECLINES = Map.of(
            "4000000000000002", new Failure(FailureCode.BANK_DECLINED, "05"),
            "4000000000009995", NO_FUNDS,
            "4000000000000069", EXPIRED,
            "4000000000000127", new Failure(FailureCode.INCORRECT_CVC, "N7"),
            "4000000000000119", new Failure(FailureCode.PROCESSING_ERROR, "96"),
            "4000000000000259", new Failure(FailureCode.FRAUD_REJECTED, "59"));

    private final RailRequest request;
    private final Instrument.ByCard card;
    private final String number;

    TestCards(RailRequest request, Instrument.ByCard card) {
        this.request = request;
        this.card = card;
        this.number = card.card().number().reveal();
    }

    /** The answer to a capture, void or refund. */
    static Outcome followUp(RailRequest request) {
        return String.valueOf(requireNonNull(request.original()).railReference())
                        .endsWith(CLOSED)
                ? new Outcome.Declined(new Failure(FailureCode.ACCOUNT_BLOCKED, "62"))
                : new Outcome.Approved(SandboxBank.reference(request.operationId()));
    }

    boolean givesNoAnswer() {
        return number.equals(NO_ANSWER_THEN_APPROVED) || neverArrives();
    }

    Duration delay() {
        return Duration.ofMillis(number.equals(SLOW) ? 500 : 0);
    }

    boolean neverArrives() {
        return number.equals(NEVER_ARRIVES);
    }

    /**
     * An off-session payment is never challenged. The challenge test card is also not challenged when it is only
     * verified.
     */
    boolean isChallenged() {
        boolean asked =
                number.equals(CHALLENGE) && request.kind() != OperationKind.VERIFY && card.authentication() == null;
        return (asked || request.intent().authenticate())
                && request.intent().offSession() == null
                && !number.equals(FRICTIONLESS)
                && failure() == null;
    }

    Outcome outcome() {
        Failure failure = failure();
        if (failure != null) {
            return new Outcome.Declined(failure);
        }
        boolean present = request.intent().offSession() == null;
        Approval.Flow flow = request.isAuthenticatedElsewhere()
                ? Approval.Flow.EXTERNAL
                : present && number.equals(FRICTIONLESS) ? Approval.Flow.FRICTIONLESS : null;
        return new Outcome.Approved(
                SandboxBank.reference(request.operationId()) + (number.equals(DECLINES_FOLLOW_UPS) ? CLOSED : ""),
                new Approval(
                        flow,
                        request.intent().startsSeries() ? SandboxBank.seriesReference(request.operationId()) : null,
                        null,
                        SandboxBank.authCode(request.operationId())));
    }

    private @Nullable Failure failure() {
        OffSession offSession = request.intent().offSession();
        if (offSession == null) {
            return DECLINES.get(number);
        }
        if (offSession.firstReference() == null) {
            return new Failure(FailureCode.AUTHENTICATION_FAILED, "1A");
        }
        // A saved card does expire by the test clock.
        return card.card().expiry().isBefore(CardExpiry.earliest(request.now()))
                ? EXPIRED
                : number.equals(NO_FUNDS_OFF_SESSION) ? NO_FUNDS : DECLINES.get(number);
    }
}
