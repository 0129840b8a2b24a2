package io.sarraf.rail.routing;

import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Outcome;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Protects the node from a failing rail, with a limit on calls in flight and a circuit breaker for new payments. */
public final class RailCircuitBreaker {
    public static final int DEFAULT_MAX_IN_FLIGHT = 1_000;

    private static final CircuitBreakerConfig BREAKER = CircuitBreakerConfig.custom()
            .slidingWindowSize(20)
            .minimumNumberOfCalls(5)
            .failureRateThreshold(50)
            .waitDurationInOpenState(Duration.ofSeconds(10))
            .permittedNumberOfCallsInHalfOpenState(1)
            .recordResult(outcome -> outcome instanceof Outcome.NeverSent || outcome instanceof Outcome.Unknown)
            .build();

    private final CircuitBreaker breaker = CircuitBreaker.of("rail", BREAKER);
    private final AtomicInteger inFlight = new AtomicInteger();

    /** @return false if the rail already has its maximum of calls in flight */
    boolean enter(int maxInFlight) {
        return inFlight.getAndUpdate(count -> count < maxInFlight ? count + 1 : count) < maxInFlight;
    }

    void leave() {
        inFlight.decrementAndGet();
    }

    /** A caller that gets true must then call {@link #record} or {@link #withdraw}. */
    boolean admitsPayment() {
        return breaker.tryAcquirePermission();
    }

    /** A decline counts as a successful call. */
    void record(Outcome outcome) {
        breaker.onResult(0, TimeUnit.SECONDS, outcome);
    }

    /** Gives the permission back when the call was not made and the rail was not at fault. */
    void withdraw() {
        breaker.releasePermission();
    }

    public int inFlight() {
        return inFlight.get();
    }

    /** {@code closed}, {@code open} or {@code half_open}. */
    public String circuit() {
        return EnumNames.of(breaker.getState());
    }
}
