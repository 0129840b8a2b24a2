package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.RailAccount;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes to a rail. */
public final class RailUpdate extends JsonBacked {
    private RailUpdate(JsonObject json) {
        super(json);
    }

    public static RailUpdate create() {
        return new RailUpdate(JsonObject.EMPTY);
    }

    public RailUpdate name(@Nullable String value) {
        return with("name", value);
    }

    /** The lowest is tried first. 100 at first. */
    public RailUpdate priority(int value) {
        return with("priority", value);
    }

    /** Whether it gets new payments. It captures and refunds its own either way. */
    public RailUpdate enabled(boolean value) {
        return with("enabled", value);
    }

    /** Whom the rail pays. The merchant, unless you say otherwise. */
    public RailUpdate settlesTo(RailAccount.@Nullable SettlesTo value) {
        return with("settles_to", value);
    }

    /** Calls at once, on each node. 1000 at first. */
    public RailUpdate maxInFlight(int value) {
        return with("max_in_flight", value);
    }

    public RailUpdate rules(@Nullable RoutingRulesRequest value) {
        return with("rules", value);
    }

    /** Each field that is given is replaced, and a null removes one. */
    public RailUpdate config(@Nullable Map<String, ?> value) {
        return with("config", value);
    }

    private RailUpdate with(String name, @Nullable Object value) {
        return new RailUpdate(json().with(name, value));
    }
}
