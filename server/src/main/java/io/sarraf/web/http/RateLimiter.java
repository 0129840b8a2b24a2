package io.sarraf.web.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.javalin.http.Context;
import io.sarraf.platform.error.Rejection;
import java.time.Duration;

/** Limits requests with token buckets that hold one second of requests. Each node counts separately. */
public final class RateLimiter {
    private static final int PAYER_PER_SECOND = 50;

    private final boolean enabled;
    private final ClientAddress addresses;
    private final Cache<Key, Bucket> buckets = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofSeconds(10))
            .maximumSize(100_000)
            .build();

    private final Cache<Key, Bucket> hourly = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofHours(1))
            .maximumSize(100_000)
            .build();

    /** The limit is part of the key, so that a changed limit starts a new bucket. */
    private record Key(String subject, int max) {}

    public RateLimiter(boolean enabled, ClientAddress addresses) {
        this.enabled = enabled;
        this.addresses = addresses;
    }

    public String addressOf(Context context) {
        return addresses.of(context);
    }

    /** Counts a request that comes from a browser, by its address. */
    public void admitByAddress(Context context) {
        admit(context, addresses.of(context), PAYER_PER_SECOND);
    }

    /** Counts a request against a second, longer limit. */
    public void admitHourly(String subject, int perHour) {
        if (enabled
                && !hourly.get(new Key(subject, perHour), key -> bucket(perHour, Duration.ofHours(1)))
                        .tryConsume(1)) {
            throw new Rejection(
                    Rejection.Kind.RATE_LIMITED,
                    "rate_limited",
                    "The limit for requests of this kind is " + perHour + " an hour.");
        }
    }

    private static Bucket bucket(int max, Duration period) {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(max).refillGreedy(max, period))
                .build();
    }

    /** Counts a request, and sets the {@code X-RateLimit} headers. */
    public void admit(Context context, String subject, int perSecond) {
        if (!enabled) {
            return;
        }
        ConsumptionProbe probe = buckets.get(
                        new Key(subject, perSecond), key -> bucket(perSecond, Duration.ofSeconds(1)))
                .tryConsumeAndReturnRemaining(1);
        context.header("X-RateLimit-Limit", Integer.toString(perSecond))
                .header("X-RateLimit-Remaining", Long.toString(probe.getRemainingTokens()))
                .header(
                        "X-RateLimit-Reset",
                        Long.toString(Math.ceilDiv(probe.getNanosToWaitForReset(), 1_000_000_000L)));
        if (!probe.isConsumed()) {
            throw new Rejection(
                    Rejection.Kind.RATE_LIMITED,
                    "rate_limited",
                    "The limit for requests of this kind is " + perSecond + " a second.");
        }
    }
}
