package io.sarraf.payment.core;

import java.time.Instant;

/**
 * The operator's decision on an {@link OperatorCase}.
 *
 * @param subject the id of an operation or a dispute
 */
public record Resolution(String subject, Verdict verdict, String reason, String by, Instant at) {
    public enum Verdict {
        /** The rail carried the operation out. */
        SUCCEEDED,
        FAILED,
        /** The case has been dealt with outside Sarraf. */
        SETTLED,
        /** Late money is not given back to the payer. */
        KEPT
    }
}
