package io.sarraf.rail.routing;

import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Outcome;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps a sick rail from taking the node down with it: a bound on calls in flight, and a circuit breaker for new payments. */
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

    /** @return false if the rail has as many calls as it may */
    boolean enter(int maxInFlight) {
        return inFlight.getAndUpdate(count -> count < maxInFlight ? count + 1 : count) < maxInFlight;
    }

    void leave() {
        inFlight.decrementAndGet();
    }

    /** Whoever is given a yes must tell {@link #record} or {@link #withdraw}. */
    boolean admitsPayment() {
        return breaker.tryAcquirePermission();
    }

    /** A decline is a healthy answer. */
    void record(Outcome outcome) {
        breaker.onResult(0, TimeUnit.SECONDS, outcome);
    }

    /** For a call that was not made through no fault of the rail's. */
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
