package io.sarraf.payment.core;

import java.time.Instant;

/**
 * What the operator decided of something that Sarraf could not settle.
 *
 * @param subject an operation's id, or a dispute's
 */
public record Resolution(String subject, Verdict verdict, String reason, String by, Instant at) {
    public enum Verdict {
        /** The rail carried the operation out. */
        SUCCEEDED,
        FAILED,
        /** What was owed has been dealt with outside Sarraf. */
        SETTLED
    }
}
