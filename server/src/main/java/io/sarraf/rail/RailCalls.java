package io.sarraf.rail;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.sarraf.platform.text.Names;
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

/** Calls rails within their deadlines and bounds, and turns every way in which an adapter can misbehave into an {@link Outcome}. */
public final class RailCalls {
    private static final Logger LOG = LoggerFactory.getLogger(RailCalls.class);

    private final Rails rails;
    private final MeterRegistry metrics;

    public RailCalls(Rails rails, MeterRegistry metrics) {
        this.rails = rails;
        this.metrics = metrics;
    }

    /** @param step null to send the operation itself */
    public Outcome send(Route route, RailRequest request, @Nullable PayerStep step) {
        long started = System.nanoTime();
        Outcome outcome = line(route, request)
                .map(line -> step == null ? guarded(line, request) : relay(line, request, step))
                .orElseGet(Outcome.NeverSent::new);
        record(
                route,
                step == null ? Names.of(request.kind()) : "payer_step",
                outcome.getClass().getSimpleName(),
                started);
        return outcome;
    }

    /** @return empty if the rail has no record of the operation */
    public Optional<Outcome> inquire(Route route, RailRequest request) {
        long started = System.nanoTime();
        Optional<Outcome> unknown = Optional.of(new Outcome.Unknown());
        Optional<Outcome> finding = line(route, request)
                .filter(RailCalls::enter)
                .flatMap(line -> await(
                        start(request, () -> line.rail().inquire(request), unknown, () -> leave(line)),
                        route.capabilities().timeout()))
                .orElse(unknown);
        record(
                route,
                "inquiry",
                finding.map(outcome -> outcome.getClass().getSimpleName()).orElse("NotFound"),
                started);
        return finding;
    }

    private Optional<Rails.Line> line(Route route, RailRequest request) {
        try {
            return Optional.of(rails.line(route, request));
        } catch (RuntimeException e) {
            log(request, e);
            return Optional.empty();
        }
    }

    /** The breaker turns away only new payments, which can go elsewhere. A refund or a reversal has only this rail. */
    private static Outcome guarded(Rails.Line line, RailRequest request) {
        RailGuard breaker = request.kind().isAttempt() ? line.guard() : null;
        if (!enter(line)) {
            return new Outcome.NeverSent();
        } else if (breaker != null && !breaker.admitsPayment()) {
            leave(line);
            return new Outcome.NeverSent();
        }
        Optional<Outcome> outcome = call(request, () -> line.rail().prepare(request), () -> leave(line));
        if (breaker != null) {
            outcome.ifPresentOrElse(breaker::record, breaker::withdraw);
        }
        return outcome.orElseGet(Outcome.NeverSent::new);
    }

    /** A payer who is halfway through is not turned away. */
    private static Outcome relay(Rails.Line line, RailRequest request, PayerStep step) {
        return call(request, () -> line.rail().prepare(request, step), () -> {}).orElseGet(Outcome.NeverSent::new);
    }

    /**
     * @param ended run once the adapter has let go, which may be long after this returns
     * @return empty if it did not come to sending
     */
    private static Optional<Outcome> call(RailRequest request, Supplier<Rail.Call> prepare, Runnable ended) {
        Rail.Call call = null;
        try {
            call = prepare.get();
        } catch (RuntimeException e) {
            log(request, e);
        }
        Duration patience = request.timing().left().get();
        if (call == null || !patience.isPositive()) {
            ended.run();
            return Optional.empty();
        }
        CompletableFuture<Outcome> answer = start(request, call::send, new Outcome.Unknown(), ended);
        return await(answer, patience).or(() -> {
            Thread.startVirtualThread(() -> request.timing().late().accept(answer.join()));
            return Optional.of(new Outcome.Unknown());
        });
    }

    private static boolean enter(Rails.Line line) {
        return line.guard() == null || line.guard().enter(line.bound());
    }

    private static void leave(Rails.Line line) {
        if (line.guard() != null) {
            line.guard().leave();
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

    private static <T> Optional<T> await(CompletableFuture<T> answer, Duration patience) {
        try {
            return Optional.of(answer.get(patience.toNanos(), TimeUnit.NANOSECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (TimeoutException | ExecutionException e) {
            return Optional.empty();
        }
    }

    /** Without the message, which an adapter's library may have filled with the request and so the card. */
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
