package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which payments a rail takes. A rule that is left out allows everything. */
public final class RoutingRules extends JsonBacked {
    public RoutingRules(JsonObject json) {
        super(json);
    }

    public List<MethodType> methods() {
        return json().constants("methods", MethodType.UNRECOGNIZED);
    }

    public List<String> currencies() {
        return json().texts("currencies");
    }

    /** Such as visa or mastercard. */
    public List<String> brands() {
        return json().texts("brands");
    }

    public @Nullable Long minAmount() {
        return json().numberOrNull("min_amount");
    }

    public @Nullable Long maxAmount() {
        return json().numberOrNull("max_amount");
    }
}
