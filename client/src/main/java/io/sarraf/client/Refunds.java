package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Refund;
import io.sarraf.client.request.RefundRequest;

/** A payment's refunds. A declined refund does not throw, so check its status. */
public final class Refunds {
    private final ApiCaller caller;

    Refunds(ApiCaller caller) {
        this.caller = caller;
    }

    /** Refunds all that is left. */
    public Refund create(String paymentId) {
        return create(paymentId, RefundRequest.create());
    }

    public Refund create(String paymentId, RefundRequest request) {
        return new Refund(caller.post(ApiCaller.path("/v1/payments/{}/refunds", paymentId), request.json()));
    }

    public Listing<Refund> list(String paymentId) {
        return caller.list(ApiCaller.path("/v1/payments/{}/refunds", paymentId), JsonObject.EMPTY, Refund::new);
    }
}
