package io.sarraf.client.http;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;

/** How often a call is tried, and how long apart. Only a {@linkplain PaymentApiException#isRetryable retryable} failure is tried again. */
public final class RetryPolicy {
    private static final Duration MAX_DELAY = Duration.ofMinutes(1);

    private final int maxAttempts;
    private final Duration baseDelay;
    private final BiPredicate<PaymentApiException, Integer> shouldRetry;

    private RetryPolicy(int maxAttempts, Duration baseDelay, BiPredicate<PaymentApiException, Integer> shouldRetry) {
        if (maxAttempts < 1 || baseDelay.isNegative()) {
            throw new IllegalArgumentException(
                    "A policy needs at least one attempt, and a delay that is not negative.");
        }
        this.maxAttempts = maxAttempts;
        this.baseDelay = baseDelay;
        this.shouldRetry = shouldRetry;
    }

    /** @param baseDelay the wait after the first attempt; it doubles after each, up to a minute */
    public static RetryPolicy of(int maxAttempts, Duration baseDelay) {
        return new RetryPolicy(maxAttempts, baseDelay, (failure, attempt) -> true);
    }

    /** Three attempts, 250 and 500 ms apart. */
    public static RetryPolicy standard() {
        return of(3, Duration.ofMillis(250));
    }

    public static RetryPolicy none() {
        return of(1, Duration.ZERO);
    }

    /** A copy that retries only if this condition also holds. It gets the failure and the attempt's number, from 1. */
    public RetryPolicy onlyIf(BiPredicate<PaymentApiException, Integer> condition) {
        return new RetryPolicy(maxAttempts, baseDelay, shouldRetry.and(condition));
    }

    public int maxAttempts() {
        return maxAttempts;
    }

    public boolean shouldRetry(PaymentApiException failure, int attempt) {
        return attempt < maxAttempts
                && failure.isRetryable()
                && failure.retryAfter().compareTo(MAX_DELAY) <= 0
                && shouldRetry.test(failure, attempt);
    }

    /** The wait after an attempt, unless the server's {@code Retry-After} asks for a longer one. */
    public Duration delayAfter(int attempt) {
        return Collections.min(List.of(baseDelay.multipliedBy(1L << Math.min(attempt - 1, 30)), MAX_DELAY));
    }
}
