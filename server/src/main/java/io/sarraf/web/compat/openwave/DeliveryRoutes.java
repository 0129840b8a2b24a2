package io.sarraf.web.compat.openwave;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.TenantIds;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.webhook.Deliveries;
import io.sarraf.webhook.Endpoint;
import io.sarraf.webhook.Event;
import io.sarraf.webhook.WebhookFormat;
import io.sarraf.webhook.WebhookSender;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The merchant's view of its OpenWave webhooks. */
final class DeliveryRoutes {
    private static final String ALL = OpenWave.GATEWAY + "/webhooks";

    private final OpenWave.Webhooks webhooks;
    private final CompatServices services;

    private record Delivery(
            String id,
            String eventType,
            String status,
            int attemptCount,
            @Nullable Integer lastResponseStatus,
            @Nullable Instant lastAttemptAt,
            @Nullable String paymentSessionId,
            @Nullable String mandateId,
            Instant createdAt) {}

    private record Log(List<Delivery> deliveries, int total) {}

    private record Queued(boolean queued, String deliveryId) {}

    private record Tested(boolean delivered, @Nullable Integer httpStatus, long responseTimeMs) {}

    DeliveryRoutes(OpenWave.Webhooks webhooks, CompatServices services) {
        this.webhooks = webhooks;
        this.services = services;
    }

    List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get(ALL, request -> log(request, null)),
                pipeline.get(
                        ALL + "/session/{id}",
                        request -> log(
                                request,
                                SessionIds.findOwn(services.store(), request).id())),
                pipeline.post(ALL + "/test", Permission.WEBHOOKS, request -> ApiAction.repeatable(() -> test(request))),
                pipeline.post(ALL + "/{id}/retry", Permission.WEBHOOKS, this::retry));
    }

    private ApiAction log(ApiRequest request, @Nullable String paymentId) {
        int limit = request.query().page().limit();
        return () -> {
            List<Delivery> deliveries =
                    webhooks.deliveries().summaries(request.tenant(), OpenWave.NAME, paymentId, limit).stream()
                            .flatMap(
                                    summary -> OpenWaveWebhooks.name(summary.event())
                                            .map(name -> delivery(request.tenant(), name, summary))
                                            .stream())
                            .toList();
            return Answer.ok(new Log(deliveries, deliveries.size()));
        };
    }

    private ApiAction retry(ApiRequest request) {
        Event event = webhooks.events().get(request.tenant(), TenantIds.withPrefix("evt", request.id()));
        return () -> {
            webhooks.deliveries()
                    .resend(
                            request.tenant(),
                            event,
                            null,
                            OpenWave.NAME,
                            services.merchants().now(request.tenant()));
            return Answer.ok(new Queued(true, request.id()));
        };
    }

    private Answer test(ApiRequest request) {
        Endpoint endpoint = webhooks.endpoints().list(request.tenant(), new Page.Request(100, null)).data().stream()
                .filter(found -> found.enabled() && found.format().equals(OpenWave.NAME))
                .findFirst()
                .orElseThrow(() ->
                        Rejection.conflict("no_receiver", "There is no webhook endpoint with the format openwave."));
        Instant now = services.clock().instant();
        var format = new OpenWaveWebhooks();
        WebhookFormat.Message message = OpenWaveWebhooks.message(Ids.next("evt", now), "webhook.test", now, Map.of());
        WebhookSender.Result result = webhooks.webhookSender()
                .post(
                        endpoint.url(),
                        request.merchant(),
                        format,
                        format.headers(
                                request.tenant(),
                                message,
                                now,
                                webhooks.secrets().of(request.tenant(), endpoint.id())),
                        message.body());
        return Answer.ok(new Tested(
                result.error() == null,
                result.status(),
                Duration.between(now, services.clock().instant()).toMillis()));
    }

    private static Delivery delivery(Tenant tenant, String name, Deliveries.Summary summary) {
        JsonNode data = OpenWaveWebhooks.data(summary.event());
        String objectId = data.path("payment_id").asText(data.path("id").asText());
        boolean mandate = name.startsWith("mandate.");
        Integer last = summary.lastStatus();
        return new Delivery(
                TenantIds.withPrefix("whd", summary.event().id()),
                name,
                summary.pending() ? "PENDING" : last != null && last / 100 == 2 ? "DELIVERED" : "FAILED",
                summary.attempts(),
                last,
                summary.lastAttemptAt(),
                mandate ? null : SessionIds.of(tenant, objectId),
                mandate ? objectId : null,
                summary.event().createdAt());
    }
}
