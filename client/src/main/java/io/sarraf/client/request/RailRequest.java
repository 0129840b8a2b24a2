package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.model.RailAccount;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rail to connect a merchant to. */
public final class RailRequest extends JsonBacked {
    private RailRequest(JsonObject json) {
        super(json);
    }

    /** @param config its fields depend on the type, and are in the manual */
    public static RailRequest of(String type, ApiKey.Mode mode, Map<String, ?> config) {
        return new RailRequest(
                JsonObject.EMPTY.with("type", type).with("mode", mode).with("config", config));
    }

    public RailRequest name(@Nullable String value) {
        return with("name", value);
    }

    /** The lowest is tried first. 100 at first. */
    public RailRequest priority(int value) {
        return with("priority", value);
    }

    /** Whether it gets new payments. It captures and refunds its own either way. */
    public RailRequest enabled(boolean value) {
        return with("enabled", value);
    }

    /** Whom the rail pays. The merchant, unless you say otherwise. */
    public RailRequest settlesTo(RailAccount.@Nullable SettlesTo value) {
        return with("settles_to", value);
    }

    /** Calls at once, on each node. 1000 at first. */
    public RailRequest maxInFlight(int value) {
        return with("max_in_flight", value);
    }

    public RailRequest rules(@Nullable RoutingRulesRequest value) {
        return with("rules", value);
    }

    private RailRequest with(String name, @Nullable Object value) {
        return new RailRequest(json().with(name, value));
    }
}
