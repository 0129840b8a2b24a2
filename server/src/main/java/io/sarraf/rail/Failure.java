package io.sarraf.rail;

import org.jspecify.annotations.Nullable;

/**
 * Why an operation failed.
 *
 * @param railCode the rail's own code, if it gave one
 */
public record Failure(FailureCode code, @Nullable String railCode) {
    /** The rail never had the operation, or has undone it. Unlike a decline, trying again may work. */
    public static final Failure NOT_DELIVERED = new Failure(FailureCode.RAIL_UNAVAILABLE, null);

    public Failure {
        railCode = RailText.sanitizeOrNull(railCode);
    }
}
