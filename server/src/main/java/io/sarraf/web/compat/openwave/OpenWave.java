package io.sarraf.web.compat.openwave;

import io.sarraf.identity.AccountLinking;
import io.sarraf.identity.AliasResolver;
import io.sarraf.identity.IdentityStore;
import io.sarraf.identity.Participants;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.adapter.openwave.BankCallbacks;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.identity.RegistryAdminRoute;
import io.sarraf.web.page.PagePipeline;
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
            List<RegistryAdminRoute> adminRoutes,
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

    /** Registers OpenWave's webhook format and return URL parameters, and returns its routes. */
    public static List<HttpRoute> install(
            CompatServices services, Registry registry, Webhooks webhooks, PagePipeline pages) {
        services.formats().add(NAME, new OpenWaveWebhooks());
        services.returnUrls().add(NAME, OpenWave::returnQuery);
        ApiPipeline gateway = services.pipeline().withDialect(OpenWaveErrors::atGateway);
        ApiPipeline atRegistry = services.pipeline().withDialect(OpenWaveErrors::atRegistry);
        var pipeline = new RegistryPipeline(atRegistry, registry.participants());
        return Stream.of(
                        new RefundRoutes(services).routes(gateway),
                        new SessionRoutes(services, registry).routes(gateway),
                        new StepRoutes(services, registry).routes(gateway, pages),
                        new RecurringRoutes(services).routes(gateway),
                        new DeliveryRoutes(webhooks, services).routes(gateway),
                        new CallbackRoutes(registry.callbacks(), services.payments())
                                .routes(new RegistryPipeline(gateway, registry.participants())),
                        new IdentityRoutes(registry, services.clock()).routes(pipeline),
                        new DirectoryRoutes(registry, services).routes(pipeline),
                        registry.adminRoutes().stream().map(pipeline::admin).toList())
                .flatMap(List::stream)
                .toList();
    }
}
