package io.sarraf.web.api.webhook;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.HandlerType;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.web.api.Deleted;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.webhook.Endpoint;
import io.sarraf.webhook.Endpoints;
import io.sarraf.webhook.EventType;
import io.sarraf.webhook.SigningSecrets;
import io.sarraf.webhook.WebhookFormats;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** {@code /v1/webhook-endpoints}, and the secrets that sign webhooks. */
public final class EndpointRoutes {
    private static final String ALL = "/v1/webhook-endpoints";
    private static final String ONE = ALL + "/{id}";

    private final Endpoints endpoints;
    private final SigningSecrets secrets;
    private final WebhookFormats formats;

    private record NewEndpoint(@JsonUnwrapped Endpoint endpoint, String secret) {}

    private record NewSecret(String secret, Instant previousExpiresAt) {}

    public EndpointRoutes(Endpoints endpoints, SigningSecrets secrets, WebhookFormats formats) {
        this.endpoints = endpoints;
        this.secrets = secrets;
        this.formats = formats;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.post(ALL, Permission.WEBHOOKS, this::create),
                pipeline.get(ALL, this::list),
                pipeline.get(ONE, request -> () -> Answer.ok(endpoints.get(request.tenant(), request.id()))),
                pipeline.route(HandlerType.PATCH, ONE, Permission.WEBHOOKS, this::update),
                pipeline.route(HandlerType.DELETE, ONE, Permission.WEBHOOKS, this::delete),
                pipeline.post(ONE + "/rotate-secret", Permission.WEBHOOKS, this::rotateEndpointSecret),
                pipeline.post(
                        "/v1/webhook-secret/rotate",
                        Permission.WEBHOOKS,
                        request -> rotate(request, SigningSecrets.OWN_URL)));
    }

    private ApiAction create(ApiRequest request) {
        Endpoint.Settings settings = settings(request.body());
        return () -> {
            Endpoints.Created created =
                    endpoints.create(request.merchant(), request.tenant().mode(), settings);
            return Answer.created(
                    new NewEndpoint(created.endpoint(), created.secret().reveal()));
        };
    }

    private ApiAction list(ApiRequest request) {
        return request.paged(page -> endpoints.list(request.tenant(), page));
    }

    private ApiAction update(ApiRequest request) {
        Endpoint.Settings settings = settings(request.body());
        return () ->
                Answer.ok(endpoints.update(request.merchant(), request.tenant().mode(), request.id(), settings));
    }

    private ApiAction delete(ApiRequest request) {
        return () ->
                Deleted.answer(endpoints.delete(request.tenant(), request.id()).id());
    }

    private ApiAction rotateEndpointSecret(ApiRequest request) {
        return rotate(request, endpoints.get(request.tenant(), request.id()).id());
    }

    private ApiAction rotate(ApiRequest request, String target) {
        Duration overlap = request.overlap();
        return () -> {
            SigningSecrets.Rotated rotated = secrets.rotate(request.tenant(), target, overlap);
            return Answer.ok(new NewSecret(rotated.secret().reveal(), rotated.previousExpiresAt()));
        };
    }

    private Endpoint.Settings settings(Fields body) {
        return new Endpoint.Settings(
                body.url("url").orNull(),
                body.texts("events", 100)
                        .check(
                                events -> events.stream().allMatch(EventType::isSubscription),
                                "must list event types such as payment.completed, families such as payment.*, or *")
                        .orNull(),
                body.text("format", 100)
                        .check(formats.names()::contains, "must be one of: " + String.join(", ", formats.names()))
                        .orNull(),
                body.text("description", 500).orNull(),
                body.flag("enabled").orNull());
    }
}
