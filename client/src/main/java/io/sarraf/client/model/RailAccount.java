package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.net.URI;
import java.time.Instant;

/** One of a merchant's own rails. */
public final class RailAccount extends JsonBacked {
    public enum SettlesTo {
        MERCHANT,
        OPERATOR,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public RailAccount(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String merchantId() {
        return json().text("merchant_id");
    }

    public String type() {
        return json().text("type");
    }

    public ApiKey.Mode mode() {
        return json().constant("mode", ApiKey.Mode.UNRECOGNIZED);
    }

    public String name() {
        return json().text("name");
    }

    /** The lowest is tried first. 100 at first. */
    public int priority() {
        return json().integer("priority");
    }

    /** Whether it gets new payments. It captures and refunds its own either way. */
    public boolean enabled() {
        return json().flag("enabled");
    }

    /** Whom the rail pays. The merchant, unless you say otherwise. */
    public SettlesTo settlesTo() {
        return json().constant("settles_to", SettlesTo.UNRECOGNIZED);
    }

    /** Calls at once, on each node. 1000 at first. */
    public int maxInFlight() {
        return json().integer("max_in_flight");
    }

    public RoutingRules rules() {
        return json().object("rules", RoutingRules::new);
    }

    /** Without its secrets. */
    public JsonObject config() {
        return json().objectOrEmpty("config");
    }

    /** For the rail to post to, if it has webhooks. */
    public URI webhookUrl() {
        return json().url("webhook_url");
    }

    public RailHealth health() {
        return json().object("health", RailHealth::new);
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}
