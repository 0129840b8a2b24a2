package io.sarraf.web.compat.openwave;

import io.sarraf.billing.Mandates;
import io.sarraf.identity.Aliases;
import io.sarraf.identity.Governance;
import io.sarraf.identity.IdentityAudit;
import io.sarraf.identity.IdentityStore;
import io.sarraf.identity.Participants;
import io.sarraf.identity.Vouching;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.Cashier;
import io.sarraf.payment.Intake;
import io.sarraf.payment.PayerLinks;
import io.sarraf.payment.PaymentStore;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.text.Names;
import io.sarraf.rail.openwave.BankCallbacks;
import io.sarraf.vault.Stash;
import io.sarraf.web.checkout.Exits;
import io.sarraf.web.http.ClientAddress;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.page.PageGate;
import io.sarraf.webhook.Courier;
import io.sarraf.webhook.Deliveries;
import io.sarraf.webhook.Endpoints;
import io.sarraf.webhook.Events;
import io.sarraf.webhook.SigningSecrets;
import io.sarraf.webhook.WebhookFormats;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The OpenWave gateway and registry APIs, translated onto the core. */
public final class OpenWave {
    static final String NAME = "openwave";
    static final String BASE = "/compat/" + NAME;
    static final String GATEWAY = BASE + "/api/v1";
    static final String REGISTRY = BASE + "/v1";

    /** What it translates onto. */
    public record Core(
            Intake intake,
            Payments payments,
            PaymentStore store,
            Cashier cashier,
            Mandates mandates,
            Merchants merchants,
            MerchantAccounts accounts,
            Stash stash,
            SignedLinks links,
            PayerLinks payerLinks,
            ClientAddress addresses,
            InstantSource clock) {}

    public record Registry(
            Participants participants,
            IdentityStore identities,
            Aliases aliases,
            Vouching vouching,
            Governance governance,
            IdentityAudit audit,
            BankCallbacks callbacks) {}

    public record Webhooks(
            WebhookFormats formats,
            Events events,
            Deliveries deliveries,
            Endpoints endpoints,
            SigningSecrets secrets,
            Courier courier) {}

    private OpenWave() {}

    static Map<String, String> returnQuery(Payment payment) {
        return Map.of("session_id", SessionIds.of(payment), "status", Names.of(SessionView.status(payment)));
    }

    /** Adds its webhook format and its return query, and gives its routes. */
    public static List<HttpRoute> install(
            Core core, Registry registry, Webhooks webhooks, Exits exits, Gate nativeGate, PageGate pages) {
        webhooks.formats().add(NAME, new OpenWaveWebhooks());
        exits.add(NAME, OpenWave::returnQuery);
        Gate gateway = nativeGate.speaking(OpenWaveErrors::atGateway);
        Gate atRegistry = nativeGate.speaking(OpenWaveErrors::atRegistry);
        var callers = new Callers(atRegistry, registry.participants());
        return Stream.of(
                        new RefundRoutes(core).routes(gateway),
                        new SessionRoutes(core, registry).routes(gateway),
                        new StepRoutes(core, registry).routes(gateway, pages),
                        new RecurringRoutes(core).routes(gateway),
                        new DeliveryRoutes(webhooks, core).routes(gateway),
                        new CallbackRoutes(registry.callbacks(), core.payments())
                                .routes(new Callers(gateway, registry.participants())),
                        new IdentityRoutes(registry, core.clock()).routes(callers),
                        new DirectoryRoutes(registry, core).routes(callers),
                        new GovernanceRoutes(registry).routes(callers))
                .flatMap(List::stream)
                .toList();
    }
}
