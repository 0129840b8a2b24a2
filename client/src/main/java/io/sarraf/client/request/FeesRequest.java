package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the operator keeps of each of a merchant's captures. */
public final class FeesRequest extends JsonBacked {
    private FeesRequest(JsonObject json) {
        super(json);
    }

    public static FeesRequest create() {
        return new FeesRequest(JsonObject.EMPTY);
    }

    /** 250 is 2.5% of each capture. */
    public FeesRequest percentBps(int value) {
        return with("percent_bps", value);
    }

    /** Minor units added for each capture, by currency code. */
    public FeesRequest fixed(@Nullable Map<String, Long> value) {
        return with("fixed", value);
    }

    /** Whether a refund gives back its share of the fee. */
    public FeesRequest returnedOnRefund(boolean value) {
        return with("returned_on_refund", value);
    }

    private FeesRequest with(String name, @Nullable Object value) {
        return new FeesRequest(json().with(name, value));
    }
}
