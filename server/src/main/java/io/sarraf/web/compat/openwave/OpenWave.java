package io.sarraf.web.compat.openwave;

import io.sarraf.identity.AccountLinking;
import io.sarraf.identity.AliasResolver;
import io.sarraf.identity.HandleAdministration;
import io.sarraf.identity.IdentityAudit;
import io.sarraf.identity.IdentityStore;
import io.sarraf.identity.Participants;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.openwave.BankCallbacks;
import io.sarraf.web.compat.Kit;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.page.PageGate;
import io.sarraf.webhook.Deliveries;
import io.sarraf.webhook.Endpoints;
import io.sarraf.webhook.Events;
import io.sarraf.webhook.SigningSecrets;
import io.sarraf.webhook.WebhookSender;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The OpenWave gateway and registry APIs, translated onto the core. */
public final class OpenWave {
    static final String NAME = "openwave";
    static final String BASE = "/compat/" + NAME;
    static final String GATEWAY = BASE + "/api/v1";
    static final String REGISTRY = BASE + "/v1";

    public record Registry(
            Participants participants,
            IdentityStore identities,
            AliasResolver aliases,
            AccountLinking accountLinking,
            HandleAdministration administration,
            IdentityAudit audit,
            BankCallbacks callbacks) {}

    public record Webhooks(
            Events events,
            Deliveries deliveries,
            Endpoints endpoints,
            SigningSecrets secrets,
            WebhookSender webhookSender) {}

    private OpenWave() {}

    static Map<String, String> returnQuery(Payment payment) {
        return Map.of("session_id", SessionIds.of(payment), "status", EnumNames.of(SessionView.status(payment)));
    }

    /** Adds its webhook format and its return query, and gives its routes. */
    public static List<HttpRoute> install(Kit kit, Registry registry, Webhooks webhooks, PageGate pages) {
        kit.formats().add(NAME, new OpenWaveWebhooks());
        kit.exits().add(NAME, OpenWave::returnQuery);
        Gate gateway = kit.gate().speaking(OpenWaveErrors::atGateway);
        Gate atRegistry = kit.gate().speaking(OpenWaveErrors::atRegistry);
        var callers = new Callers(atRegistry, registry.participants());
        return Stream.of(
                        new RefundRoutes(kit).routes(gateway),
                        new SessionRoutes(kit, registry).routes(gateway),
                        new StepRoutes(kit, registry).routes(gateway, pages),
                        new RecurringRoutes(kit).routes(gateway),
                        new DeliveryRoutes(webhooks, kit).routes(gateway),
                        new CallbackRoutes(registry.callbacks(), kit.payments())
                                .routes(new Callers(gateway, registry.participants())),
                        new IdentityRoutes(registry, kit.clock()).routes(callers),
                        new DirectoryRoutes(registry, kit).routes(callers),
                        new GovernanceRoutes(registry).routes(callers))
                .flatMap(List::stream)
                .toList();
    }
}
