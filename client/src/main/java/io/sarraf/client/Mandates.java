package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Mandate;
import io.sarraf.client.model.MandateStatus;
import io.sarraf.client.model.Payment;
import io.sarraf.client.request.ChargeRequest;
import io.sarraf.client.request.MandateRequest;

/** {@code /v1/mandates}. */
public final class Mandates {
    private final ApiCaller caller;

    Mandates(ApiCaller caller) {
        this.caller = caller;
    }

    /** Send the payer to its {@link Mandate#consentUrl}. */
    public Mandate create(MandateRequest request) {
        return new Mandate(caller.post("/v1/mandates", request.json()));
    }

    public Mandate get(String id) {
        return new Mandate(caller.get(ApiCaller.path("/v1/mandates/{}", id)));
    }

    public Listing<Mandate> list() {
        return caller.list("/v1/mandates", JsonObject.EMPTY, Mandate::new);
    }

    public Listing<Mandate> list(MandateStatus status) {
        return caller.list("/v1/mandates", JsonObject.EMPTY.with("status", status), Mandate::new);
    }

    public Payment charge(String id, ChargeRequest request) {
        return new Payment(caller.post(ApiCaller.path("/v1/mandates/{}/charges", id), request.json()));
    }

    public Listing<Payment> charges(String id) {
        return caller.list(ApiCaller.path("/v1/mandates/{}/charges", id), JsonObject.EMPTY, Payment::new);
    }

    public Mandate cancel(String id) {
        return new Mandate(caller.post(ApiCaller.path("/v1/mandates/{}/cancel", id), JsonObject.EMPTY));
    }
}
