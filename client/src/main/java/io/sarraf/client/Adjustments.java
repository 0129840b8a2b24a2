package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Adjustment;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.request.AdjustmentRequest;
import org.jspecify.annotations.Nullable;

/** The entries that the operator makes by hand in the balances of merchants and vendors. */
public final class Adjustments {
    private static final String PATH = "/admin/v1/merchants/{}/adjustments";

    private final ApiCaller caller;

    Adjustments(ApiCaller caller) {
        this.caller = caller;
    }

    /** An adjustment cannot be changed or removed. To undo one, post the opposite amount. */
    public Adjustment create(String merchantId, AdjustmentRequest request) {
        return new Adjustment(caller.post(ApiCaller.path(PATH, merchantId), request.json()));
    }

    /** @param mode null for both */
    public Listing<Adjustment> list(String merchantId, ApiKey.@Nullable Mode mode) {
        return caller.list(ApiCaller.path(PATH, merchantId), JsonObject.EMPTY.with("mode", mode), Adjustment::new);
    }
}
