package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.PaymentLink;
import io.sarraf.client.request.PaymentLinkRequest;

/** {@code /v1/payment-links}. */
public final class PaymentLinks {
    private final ApiCaller caller;

    PaymentLinks(ApiCaller caller) {
        this.caller = caller;
    }

    public PaymentLink create(PaymentLinkRequest request) {
        return new PaymentLink(caller.post("/v1/payment-links", request.json()));
    }

    public PaymentLink get(String id) {
        return new PaymentLink(caller.get(ApiCaller.path("/v1/payment-links/{}", id)));
    }

    public Listing<PaymentLink> list() {
        return caller.list("/v1/payment-links", JsonObject.EMPTY, PaymentLink::new);
    }

    public PaymentLink setActive(String id, boolean active) {
        return new PaymentLink(caller.send(
                "PATCH", ApiCaller.path("/v1/payment-links/{}", id), JsonObject.EMPTY.with("active", active)));
    }
}
