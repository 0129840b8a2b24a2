package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which payments a rail takes. A rule that is left out allows everything. */
public final class RoutingRulesRequest extends JsonBacked {
    private RoutingRulesRequest(JsonObject json) {
        super(json);
    }

    public static RoutingRulesRequest create() {
        return new RoutingRulesRequest(JsonObject.EMPTY);
    }

    public RoutingRulesRequest methods(@Nullable List<MethodType> value) {
        return with("methods", value);
    }

    public RoutingRulesRequest currencies(@Nullable List<String> value) {
        return with("currencies", value);
    }

    /** Such as visa or mastercard. */
    public RoutingRulesRequest brands(@Nullable List<String> value) {
        return with("brands", value);
    }

    public RoutingRulesRequest minAmount(long value) {
        return with("min_amount", value);
    }

    public RoutingRulesRequest maxAmount(long value) {
        return with("max_amount", value);
    }

    private RoutingRulesRequest with(String name, @Nullable Object value) {
        return new RoutingRulesRequest(json().with(name, value));
    }
}
