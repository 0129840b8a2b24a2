package io.sarraf.app;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.sarraf.backoffice.Onboarding;
import io.sarraf.billing.PaymentLinks;
import io.sarraf.ledger.Ledger;
import io.sarraf.merchant.ApiKeys;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.Audit;
import io.sarraf.payment.PayerLinks;
import io.sarraf.payment.PaymentLoop;
import io.sarraf.payment.PaymentStore;
import io.sarraf.payment.PaymentTimers;
import io.sarraf.payment.Payments;
import io.sarraf.payment.RailDesk;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Signals;
import io.sarraf.platform.idempotency.IdempotencyKeys;
import io.sarraf.platform.jobs.Worker;
import io.sarraf.rail.RailAccount;
import io.sarraf.rail.RailCalls;
import io.sarraf.rail.Routing;
import io.sarraf.rail.sandbox.SandboxBank;
import io.sarraf.rail.sandbox.SandboxRail;
import io.sarraf.vault.CardTokens;
import io.sarraf.vault.Vault;
import io.sarraf.web.admin.KeyRoutes;
import io.sarraf.web.admin.MerchantRoutes;
import io.sarraf.web.admin.StatusRoutes;
import io.sarraf.web.api.DocsRoutes;
import io.sarraf.web.api.EndpointRoutes;
import io.sarraf.web.api.EventRoutes;
import io.sarraf.web.api.LedgerRoutes;
import io.sarraf.web.api.PaymentLinkRoutes;
import io.sarraf.web.api.PaymentRoutes;
import io.sarraf.web.api.TestClockRoutes;
import io.sarraf.web.api.TokenRoutes;
import io.sarraf.web.checkout.AssetRoutes;
import io.sarraf.web.checkout.CheckoutRoutes;
import io.sarraf.web.checkout.LinkPages;
import io.sarraf.web.checkout.Screens;
import io.sarraf.web.checkout.StatusStream;
import io.sarraf.web.http.ClientAddress;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.RateLimiter;
import io.sarraf.web.page.PageGate;
import io.sarraf.web.sandbox.BankPages;
import io.sarraf.web.sandbox.CompleteRoutes;
import io.sarraf.web.sandbox.DemoShop;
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

    /** What the {@link Node} has opened and checked. */
    record Resources(
            Database database,
            Signals signals,
            Keyring keyring,
            SignedLinks links,
            TargetGuard guard,
            Courier courier,
            ClientAddress addresses,
            PrometheusMeterRegistry metrics) {}

    Wiring(Settings settings, Resources resources, List<RailAccount> rails) {
        Database database = resources.database();
        Keyring keyring = resources.keyring();
        PrometheusMeterRegistry metrics = resources.metrics();
        // Microseconds, which is what PostgreSQL keeps.
        InstantSource clock = () -> Instant.now().truncatedTo(ChronoUnit.MICROS);

        var merchants = new Merchants(database, clock);
        keys = new ApiKeys(database, keyring, clock);
        var vault = new Vault(keyring);
        var ledger = new Ledger(database);
        var events = new Events(database);
        var secrets = new SigningSecrets(database, keyring, clock);
        var deliveries = new Deliveries(database, secrets);

        var tokens = new CardTokens(database, keyring, vault, merchants, clock);

        var sandboxBank = new SandboxBank(database, resources.links());
        var routing = new Routing(Stream.concat(rails.stream(), Stream.of(SandboxRail.account(sandboxBank)))
                .toList());
        var payerLinks = new PayerLinks(resources.links());
        var store = new PaymentStore(database, ledger, events, resources.signals(), payerLinks);
        var loop = new PaymentLoop(
                store, new RailDesk(new RailCalls(routing, metrics), vault, merchants, payerLinks), merchants, clock);
        payments = new Payments(loop, store, routing, vault, tokens, merchants, resources.guard());
        var paymentLinks = new PaymentLinks(database, payments, merchants, resources.links());
        onboarding = new Onboarding(database, merchants, keys, secrets, clock);
        Gauge.builder("sarraf.payments.needing.operator", store::countNeedingOperator)
                .register(metrics);

        workers = List.of(
                new Worker<>(
                        "payments", new PaymentTimers(database, store, loop, merchants, clock), TIMERS_PER_MERCHANT),
                new Worker<>("tokens", tokens, TIMERS_PER_MERCHANT),
                new Worker<>(
                        "webhooks",
                        new Dispatcher(database, deliveries, resources.courier(), merchants, clock, metrics),
                        DELIVERIES_PER_RECEIVER));

        var limiter = new RateLimiter(settings.rateLimits(), resources.addresses());
        var gate = new Gate(keys, merchants, new IdempotencyKeys(database, keyring, clock), limiter);
        routes.addAll(new PaymentRoutes(payments, store, events, payerLinks, clock).routes(gate));
        routes.addAll(new TokenRoutes(tokens, merchants, clock).routes(gate));
        routes.addAll(new PaymentLinkRoutes(paymentLinks).routes(gate));
        routes.addAll(new LedgerRoutes(ledger).routes(gate));
        routes.addAll(
                new EndpointRoutes(new Endpoints(database, secrets, resources.guard(), clock), secrets).routes(gate));
        routes.addAll(new EventRoutes(events, deliveries, merchants).routes(gate));
        routes.addAll(new TestClockRoutes(merchants).routes(gate));
        routes.addAll(new MerchantRoutes(merchants, onboarding).routes(gate));
        routes.addAll(new KeyRoutes(keys, merchants).routes(gate));
        routes.addAll(new StatusRoutes(database, workers, new Audit(database, ledger), metrics).routes(gate));
        routes.addAll(DocsRoutes.routes());

        var pages = new PageGate(limiter);
        var screens = new Screens(payments, merchants, payerLinks, sandboxBank::pageOf);
        routes.addAll(new CheckoutRoutes(payments, store, payerLinks, screens, clock).routes(pages));
        routes.addAll(new StatusStream(store, payerLinks).routes(pages));
        routes.addAll(new LinkPages(paymentLinks, merchants, payerLinks).routes(pages));
        routes.addAll(new AssetRoutes(merchants, keys).routes(pages));
        routes.addAll(
                new BankPages(sandboxBank, payments, store, merchants, resources.links(), payerLinks).routes(pages));
        routes.addAll(new CompleteRoutes(sandboxBank, payments, store, merchants, payerLinks).routes(gate));
        if (settings.demo()) {
            routes.addAll(new DemoShop(merchants, payments, store, resources.links(), payerLinks).routes(pages));
        }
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
