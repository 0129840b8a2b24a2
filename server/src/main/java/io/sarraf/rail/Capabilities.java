package io.sarraf.rail;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;

/**
 * What a rail can do, which decides how an unknown outcome is resolved.
 *
 * @param timeoutMs how long after an operation is committed the rail may still take it up
 * @param inquires it can say what became of an operation
 * @param deduplicatesSeconds for how long an operation sent again has no second effect; 0 if that is not known
 * @param reverses it can undo an operation, or make sure that it never takes effect, without knowing its outcome; voids
 *     and reversals may then be repeated freely
 * @param authenticates it can put a cardholder through 3-D Secure
 * @param repeatsCaptures a capture is an advice, which may be repeated freely
 */
public record Capabilities(
        long timeoutMs,
        boolean inquires,
        long deduplicatesSeconds,
        boolean reverses,
        boolean refunds,
        boolean authenticates,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean repeatsCaptures) {
    public Capabilities(
            long timeoutMs,
            boolean inquires,
            long deduplicatesSeconds,
            boolean reverses,
            boolean refunds,
            boolean authenticates) {
        this(timeoutMs, inquires, deduplicatesSeconds, reverses, refunds, authenticates, false);
    }

    public Duration timeout() {
        return Duration.ofMillis(timeoutMs);
    }
}
