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
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Calls rails within their deadlines, and turns every way in which an adapter can misbehave into an {@link Outcome}. */
public final class RailCalls {
    private static final Logger LOG = LoggerFactory.getLogger(RailCalls.class);

    private final Routing routing;
    private final MeterRegistry metrics;

    public RailCalls(Routing routing, MeterRegistry metrics) {
        this.routing = routing;
        this.metrics = metrics;
    }

    /**
     * @param step null to send the operation itself
     * @param timeLeft until the operation's deadline, after which recovery may conclude that it never arrived
     * @param late takes the outcome if it comes after this method has given up and said "unknown"
     */
    public Outcome send(
            Route route,
            RailRequest request,
            @Nullable PayerStep step,
            Supplier<Duration> timeLeft,
            Consumer<Outcome> late) {
        long started = System.nanoTime();
        Outcome outcome = attempt(route, request, step, timeLeft, late);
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
        Optional<Outcome> finding = await(
                        start(
                                request,
                                () -> routing.rail(request.tenant(), route).inquire(request),
                                unknown),
                        route.can().timeout())
                .orElse(unknown);
        record(
                route,
                "inquiry",
                finding.map(outcome -> outcome.getClass().getSimpleName()).orElse("NotFound"),
                started);
        return finding;
    }

    private Outcome attempt(
            Route route,
            RailRequest request,
            @Nullable PayerStep step,
            Supplier<Duration> timeLeft,
            Consumer<Outcome> late) {
        Rail.Call call;
        try {
            Rail rail = routing.rail(request.tenant(), route);
            call = step == null ? rail.prepare(request) : rail.prepare(request, step);
        } catch (RuntimeException e) {
            log(request, e);
            return new Outcome.NeverSent();
        }
        Duration patience = timeLeft.get();
        if (!patience.isPositive()) {
            return new Outcome.NeverSent();
        }
        CompletableFuture<Outcome> answer = start(request, call::send, new Outcome.Unknown());
        return await(answer, patience).orElseGet(() -> {
            Thread.startVirtualThread(() -> late.accept(answer.join()));
            return new Outcome.Unknown();
        });
    }

    private static <T> CompletableFuture<T> start(RailRequest request, Supplier<T> call, T ifItThrows) {
        return CompletableFuture.supplyAsync(() -> requireNonNull(call.get()), Thread::startVirtualThread)
                .exceptionally(e -> {
                    log(request, requireNonNullElse(e.getCause(), e));
                    return ifItThrows;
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
