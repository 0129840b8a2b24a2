package io.sarraf.rail.sandbox;

import static java.util.Objects.requireNonNull;

import io.sarraf.platform.Mode;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.MethodType;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.Rail;
import io.sarraf.rail.RailAccount;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.Route;
import java.util.Currency;
import java.util.Map;
import java.util.Optional;

/**
 * The rail behind test keys. It keeps no books for cards: the number decides the outcome, so an inquiry from any node,
 * before or after a crash, finds what the first call would have said.
 */
public final class SandboxRail implements Rail {
    private static final Capabilities CAPABILITIES = new Capabilities(4_000, true, 0, false, true);
    private static final String SILENT_THEN_APPROVED = "4000000000006801";
    private static final String NEVER_ARRIVES = "4000000000006819";
    private static final Map<String, Failure> DECLINES = Map.of(
            "4000000000000002", new Failure(FailureCode.BANK_DECLINED, "05"),
            "4000000000009995", new Failure(FailureCode.INSUFFICIENT_FUNDS, "51"),
            "4000000000000069", new Failure(FailureCode.EXPIRED_CARD, "54"),
            "4000000000000127", new Failure(FailureCode.INCORRECT_CVC, "N7"),
            "4000000000000119", new Failure(FailureCode.PROCESSING_ERROR, "96"),
            "4000000000000259", new Failure(FailureCode.FRAUD_REJECTED, "59"));

    private SandboxRail() {}

    public static RailAccount account() {
        return new RailAccount("sandbox", Mode.TEST, Route.SettlesTo.OPERATOR, new SandboxRail());
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public boolean takes(MethodType method, Currency currency) {
        return method == MethodType.CARD;
    }

    @Override
    public Call prepare(RailRequest request) {
        boolean silent = isAttemptWith(SILENT_THEN_APPROVED, request) || isAttemptWith(NEVER_ARRIVES, request);
        return () -> silent ? new Outcome.Unknown() : decide(request);
    }

    @Override
    public Optional<Outcome> inquire(RailRequest request) {
        return isAttemptWith(NEVER_ARRIVES, request) ? Optional.empty() : Optional.of(decide(request));
    }

    private static Outcome decide(RailRequest request) {
        Failure failure = request.kind().isAttempt() ? DECLINES.get(number(request)) : null;
        return failure == null ? new Outcome.Approved("sbx_" + request.operationId()) : new Outcome.Declined(failure);
    }

    private static boolean isAttemptWith(String number, RailRequest request) {
        return request.kind().isAttempt() && number(request).equals(number);
    }

    private static String number(RailRequest request) {
        return requireNonNull(request.card()).number().reveal();
    }
}
