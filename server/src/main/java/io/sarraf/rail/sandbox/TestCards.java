package io.sarraf.rail.sandbox;

import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import java.util.Map;

/** What each test card does. */
final class TestCards {
    static final String SILENT_THEN_APPROVED = "4000000000006801";
    static final String NEVER_ARRIVES = "4000000000006819";
    static final String CHALLENGE = "4000000000003220";
    static final String FRICTIONLESS = "4000000000003055";

    static final Map<String, Failure> DECLINES = Map.of(
            "4000000000000002", new Failure(FailureCode.BANK_DECLINED, "05"),
            "4000000000009995", new Failure(FailureCode.INSUFFICIENT_FUNDS, "51"),
            "4000000000000069", new Failure(FailureCode.EXPIRED_CARD, "54"),
            "4000000000000127", new Failure(FailureCode.INCORRECT_CVC, "N7"),
            "4000000000000119", new Failure(FailureCode.PROCESSING_ERROR, "96"),
            "4000000000000259", new Failure(FailureCode.FRAUD_REJECTED, "59"));

    private TestCards() {}
}
