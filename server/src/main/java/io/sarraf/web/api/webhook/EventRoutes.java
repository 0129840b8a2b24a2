package io.sarraf.web.api.webhook;

import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.webhook.Deliveries;
import io.sarraf.webhook.Event;
import io.sarraf.webhook.EventType;
import io.sarraf.webhook.Events;
import java.util.List;

/** {@code /v1/events}. */
public final class EventRoutes {
    private final Events events;
    private final Deliveries deliveries;
    private final Merchants merchants;

    public EventRoutes(Events events, Deliveries deliveries, Merchants merchants) {
        this.events = events;
        this.deliveries = deliveries;
        this.merchants = merchants;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get("/v1/events", this::list),
                pipeline.get("/v1/events/{id}", request -> () -> Answer.ok(event(request))),
                pipeline.get("/v1/events/{id}/deliveries", this::deliveries),
                pipeline.post("/v1/events/{id}/resend", Permission.WEBHOOKS, this::resend));
    }

    private ApiAction list(ApiRequest request) {
        EventType type = request.query()
                .text("type")
                .parse(EventType::labelled, "must be an event type, such as payment.completed")
                .orNull();
        String objectId = request.query().text("object_id").orNull();
        return request.paged(page -> events.list(request.tenant(), type, objectId, page));
    }

    private ApiAction deliveries(ApiRequest request) {
        return request.paged(
                page -> deliveries.attempts(request.tenant(), event(request).id(), page));
    }

    private ApiAction resend(ApiRequest request) {
        String endpointId = request.body().text("endpoint_id", 255).orNull();
        return () -> {
            Event event = event(request);
            deliveries.resend(request.tenant(), event, endpointId, null, merchants.now(request.tenant()));
            return Answer.ok(event);
        };
    }

    private Event event(ApiRequest request) {
        return events.get(request.tenant(), request.id());
    }
}
