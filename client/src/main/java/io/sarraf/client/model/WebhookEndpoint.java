package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A receiver of events. */
public final class WebhookEndpoint extends JsonBacked {
    public WebhookEndpoint(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public URI url() {
        return json().url("url");
    }

    public List<String> events() {
        return json().texts("events");
    }

    public String format() {
        return json().text("format");
    }

    public @Nullable String description() {
        return json().textOrNull("description");
    }

    public boolean enabled() {
        return json().flag("enabled");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }

    /** Only when it is created. */
    public @Nullable String secret() {
        return json().textOrNull("secret");
    }
}
