package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.RotatedSecret;
import io.sarraf.client.model.WebhookEndpoint;
import io.sarraf.client.request.WebhookEndpointRequest;
import java.time.Duration;

/** {@code /v1/webhook-endpoints}. To check a delivery, use {@link WebhookVerifier}. */
public final class WebhookEndpoints {
    private final ApiCaller caller;

    WebhookEndpoints(ApiCaller caller) {
        this.caller = caller;
    }

    /** Its secret is not shown again. */
    public WebhookEndpoint create(WebhookEndpointRequest request) {
        return new WebhookEndpoint(caller.post("/v1/webhook-endpoints", request.json()));
    }

    public WebhookEndpoint get(String id) {
        return new WebhookEndpoint(caller.get(ApiCaller.path("/v1/webhook-endpoints/{}", id)));
    }

    public Listing<WebhookEndpoint> list() {
        return caller.list("/v1/webhook-endpoints", JsonObject.EMPTY, WebhookEndpoint::new);
    }

    public WebhookEndpoint update(String id, WebhookEndpointRequest changes) {
        return new WebhookEndpoint(
                caller.send("PATCH", ApiCaller.path("/v1/webhook-endpoints/{}", id), changes.json()));
    }

    public void delete(String id) {
        caller.send("DELETE", ApiCaller.path("/v1/webhook-endpoints/{}", id), null);
    }

    /** @param overlap how long the old one signs too */
    public RotatedSecret rotateSecret(String id, Duration overlap) {
        return new RotatedSecret(caller.post(
                ApiCaller.path("/v1/webhook-endpoints/{}/rotate-secret", id),
                JsonObject.EMPTY.with("overlap_seconds", overlap.toSeconds())));
    }

    /** Replaces the secret that signs deliveries to a payment's own webhook URL. */
    public RotatedSecret rotateOwnUrlSecret(Duration overlap) {
        return new RotatedSecret(caller.post(
                "/v1/webhook-secret/rotate", JsonObject.EMPTY.with("overlap_seconds", overlap.toSeconds())));
    }
}
