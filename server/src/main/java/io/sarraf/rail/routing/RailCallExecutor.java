package io.sarraf.rail.routing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Rail;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.Route;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Calls rails within their deadlines and concurrency limits, and turns every adapter failure into an {@link Outcome}.
 */
public final class RailCallExecutor {
    private static final Logger LOG = LoggerFactory.getLogger(RailCallExecutor.class);

    private final RailRegistry rails;
    private final MeterRegistry metrics;

    public RailCallExecutor(RailRegistry rails, MeterRegistry metrics) {
        this.rails = rails;
        this.metrics = metrics;
    }

    /** @param step null to send the operation itself */
    public Outcome send(Route route, RailRequest request, @Nullable PayerStep step) {
        long started = System.nanoTime();
        Outcome outcome = guardedRail(route, request)
                .map(guarded -> step == null ? sendOperation(guarded, request) : sendPayerStep(guarded, request, step))
                .orElseGet(Outcome.NeverSent::new);
        record(
                route,
                step == null ? EnumNames.of(request.kind()) : "payer_step",
                outcome.getClass().getSimpleName(),
                started);
        return outcome;
    }

    /** @return empty if the rail has no record of the operation */
    public Optional<Outcome> inquire(Route route, RailRequest request) {
        long started = System.nanoTime();
        Optional<Outcome> unknown = Optional.of(new Outcome.Unknown());
        Optional<Outcome> found = guardedRail(route, request)
                .filter(RailCallExecutor::enter)
                .flatMap(guarded -> await(
                        start(request, () -> guarded.rail().inquire(request), unknown, () -> leave(guarded)),
                        route.capabilities().timeout()))
                .orElse(unknown);
        record(
                route,
                "inquiry",
                found.map(outcome -> outcome.getClass().getSimpleName()).orElse("NotFound"),
                started);
        return found;
    }

    private Optional<RailRegistry.GuardedRail> guardedRail(Route route, RailRequest request) {
        try {
            return Optional.of(rails.guardedRail(route, request));
        } catch (RuntimeException e) {
            log(request, e);
            return Optional.empty();
        }
    }

    /** The breaker refuses only new payments, which can use another rail. A refund or a reversal has only this rail. */
    private static Outcome sendOperation(RailRegistry.GuardedRail guarded, RailRequest request) {
        RailCircuitBreaker breaker = request.kind().isAttempt() ? guarded.breaker() : null;
        if (!enter(guarded)) {
            return new Outcome.NeverSent();
        } else if (breaker != null && !breaker.admitsPayment()) {
            leave(guarded);
            return new Outcome.NeverSent();
        }
        Optional<Outcome> outcome = call(request, () -> guarded.rail().prepare(request), () -> leave(guarded));
        if (breaker != null) {
            outcome.ifPresentOrElse(breaker::record, breaker::withdraw);
        }
        return outcome.orElseGet(Outcome.NeverSent::new);
    }

    /** A payer's step skips the breaker and the concurrency limit, because its attempt has already begun. */
    private static Outcome sendPayerStep(RailRegistry.GuardedRail guarded, RailRequest request, PayerStep step) {
        return call(request, () -> guarded.rail().prepare(request, step), () -> {})
                .orElseGet(Outcome.NeverSent::new);
    }

    /**
     * @param ended runs once the adapter has finished, which may be long after this method returns
     * @return empty if nothing was sent
     */
    private static Optional<Outcome> call(RailRequest request, Supplier<Rail.Call> prepare, Runnable ended) {
        Rail.Call call = null;
        try {
            call = prepare.get();
        } catch (RuntimeException e) {
            log(request, e);
        }
        Duration timeout = request.timing().left().get();
        if (call == null || !timeout.isPositive()) {
            ended.run();
            return Optional.empty();
        }
        CompletableFuture<Outcome> answer = start(request, call::send, new Outcome.Unknown(), ended);
        return await(answer, timeout).or(() -> {
            Thread.startVirtualThread(() -> request.timing().late().accept(answer.join()));
            return Optional.of(new Outcome.Unknown());
        });
    }

    private static boolean enter(RailRegistry.GuardedRail guarded) {
        return guarded.breaker() == null || guarded.breaker().enter(guarded.maxInFlight());
    }

    private static void leave(RailRegistry.GuardedRail guarded) {
        if (guarded.breaker() != null) {
            guarded.breaker().leave();
        }
    }

    private static <T> CompletableFuture<T> start(RailRequest request, Supplier<T> call, T ifItThrows, Runnable ended) {
        return CompletableFuture.supplyAsync(() -> requireNonNull(call.get()), Thread::startVirtualThread)
                .handle((answer, failure) -> {
                    ended.run();
                    if (failure != null) {
                        log(request, requireNonNullElse(failure.getCause(), failure));
                    }
                    return requireNonNullElse(answer, ifItThrows);
                });
    }

    private static <T> Optional<T> await(CompletableFuture<T> answer, Duration timeout) {
        try {
            return Optional.of(answer.get(timeout.toNanos(), TimeUnit.NANOSECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (TimeoutException | ExecutionException e) {
            return Optional.empty();
        }
    }

    /** Leaves out the exception's message, which may quote the request and so the card number. */
    private static void log(RailRequest request, Throwable failure) {
        LOG.warn(
                "The rail adapter threw {} for {}, at {}",
                failure.getClass().getName(),
                request.operationId(),
                Arrays.stream(failure.getStackTrace()).limit(5).toList());
    }

    private void record(Route route, String call, String outcome, long startedNanos) {
        metrics.timer("sarraf.rail.calls", "rail", route.account(), "call", call, "outcome", outcome)
                .record(System.nanoTime() - startedNanos, TimeUnit.NANOSECONDS);
    }
}
