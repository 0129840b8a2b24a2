package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A new endpoint, which needs a URL, or changes to one. */
public final class WebhookEndpointRequest extends JsonBacked {
    private WebhookEndpointRequest(JsonObject json) {
        super(json);
    }

    public static WebhookEndpointRequest create() {
        return new WebhookEndpointRequest(JsonObject.EMPTY);
    }

    /** A public https address. */
    public WebhookEndpointRequest url(@Nullable URI value) {
        return with("url", value);
    }

    /** Types, or families such as every payment event, as the API names them. All if left out. */
    public WebhookEndpointRequest events(@Nullable List<String> value) {
        return with("events", value);
    }

    public WebhookEndpointRequest format(@Nullable String value) {
        return with("format", value);
    }

    public WebhookEndpointRequest description(@Nullable String value) {
        return with("description", value);
    }

    public WebhookEndpointRequest enabled(boolean value) {
        return with("enabled", value);
    }

    private WebhookEndpointRequest with(String name, @Nullable Object value) {
        return new WebhookEndpointRequest(json().with(name, value));
    }
}
