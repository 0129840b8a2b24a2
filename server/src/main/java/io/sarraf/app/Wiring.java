package io.sarraf.app;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.sarraf.backoffice.Onboarding;
import io.sarraf.ledger.Ledger;
import io.sarraf.merchant.ApiKeys;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.Audit;
import io.sarraf.payment.PaymentLoop;
import io.sarraf.payment.PaymentStore;
import io.sarraf.payment.PaymentTimers;
import io.sarraf.payment.Payments;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.idempotency.IdempotencyKeys;
import io.sarraf.platform.jobs.Worker;
import io.sarraf.rail.RailAccount;
import io.sarraf.rail.RailCalls;
import io.sarraf.rail.Routing;
import io.sarraf.rail.sandbox.SandboxRail;
import io.sarraf.vault.Vault;
import io.sarraf.web.admin.KeyRoutes;
import io.sarraf.web.admin.MerchantRoutes;
import io.sarraf.web.admin.StatusRoutes;
import io.sarraf.web.api.DocsRoutes;
import io.sarraf.web.api.EndpointRoutes;
import io.sarraf.web.api.EventRoutes;
import io.sarraf.web.api.LedgerRoutes;
import io.sarraf.web.api.PaymentRoutes;
import io.sarraf.web.api.TestClockRoutes;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.RateLimiter;
import io.sarraf.webhook.Courier;
import io.sarraf.webhook.Deliveries;
import io.sarraf.webhook.Dispatcher;
import io.sarraf.webhook.Endpoints;
import io.sarraf.webhook.Events;
import io.sarraf.webhook.SigningSecrets;
import io.sarraf.webhook.TargetGuard;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds every part of the gateway by its constructor. This is the only place that knows them all. */
public final class Wiring {
    private static final int TIMERS_PER_MERCHANT = 32;
    private static final int DELIVERIES_PER_RECEIVER = 32;

    private final ApiKeys keys;
    private final Onboarding onboarding;
    private final Payments payments;
    private final List<Worker<?>> workers;
    private final List<HttpRoute> routes = new ArrayList<>();

    Wiring(
            Settings settings,
            Database database,
            Keyring keyring,
            TargetGuard guard,
            Courier courier,
            List<RailAccount> rails,
            PrometheusMeterRegistry metrics) {
        // Microseconds, which is what PostgreSQL keeps.
        InstantSource clock = () -> Instant.now().truncatedTo(ChronoUnit.MICROS);

        var merchants = new Merchants(database, clock);
        keys = new ApiKeys(database, keyring, clock);
        var vault = new Vault(keyring);
        var ledger = new Ledger(database);
        var events = new Events(database);
        var secrets = new SigningSecrets(database, keyring, clock);
        var deliveries = new Deliveries(database, secrets);

        var routing = new Routing(
                Stream.concat(rails.stream(), Stream.of(SandboxRail.account())).toList());
        var store = new PaymentStore(database, ledger, events);
        var loop = new PaymentLoop(store, new RailCalls(routing, metrics), vault, merchants);
        payments = new Payments(loop, store, routing, vault, merchants, guard);
        onboarding = new Onboarding(database, merchants, keys, secrets, clock);
        Gauge.builder("sarraf.payments.needing.operator", store::countNeedingOperator)
                .register(metrics);

        workers = List.of(
                new Worker<>(
                        "payments", new PaymentTimers(database, store, loop, merchants, clock), TIMERS_PER_MERCHANT),
                new Worker<>(
                        "webhooks",
                        new Dispatcher(database, deliveries, courier, merchants, clock, metrics),
                        DELIVERIES_PER_RECEIVER));

        var gate = new Gate(
                keys, merchants, new IdempotencyKeys(database, keyring, clock), new RateLimiter(settings.rateLimits()));
        routes.addAll(new PaymentRoutes(payments, store, events, clock).routes(gate));
        routes.addAll(new LedgerRoutes(ledger).routes(gate));
        routes.addAll(new EndpointRoutes(new Endpoints(database, secrets, guard, clock), secrets).routes(gate));
        routes.addAll(new EventRoutes(events, deliveries, merchants).routes(gate));
        routes.addAll(new TestClockRoutes(merchants).routes(gate));
        routes.addAll(new MerchantRoutes(merchants, onboarding).routes(gate));
        routes.addAll(new KeyRoutes(keys, merchants).routes(gate));
        routes.addAll(new StatusRoutes(database, workers, new Audit(database, ledger), metrics).routes(gate));
        routes.addAll(DocsRoutes.routes());
    }

    public List<HttpRoute> routes() {
        return List.copyOf(routes);
    }

    public Payments payments() {
        return payments;
    }

    ApiKeys keys() {
        return keys;
    }

    Onboarding onboarding() {
        return onboarding;
    }

    List<Worker<?>> workers() {
        return workers;
    }
}
