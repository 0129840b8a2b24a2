package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Dispute;
import io.sarraf.client.model.DisputeStatus;
import io.sarraf.client.model.UnsettledPayment;
import io.sarraf.client.request.DisputeRequest;
import io.sarraf.client.request.ResolveRequest;
import org.jspecify.annotations.Nullable;

/** The operator's cases: unsettled payments, and disputes. */
public final class Casework {
    private final ApiCaller caller;

    Casework(ApiCaller caller) {
        this.caller = caller;
    }

    public Listing<UnsettledPayment> queue() {
        return caller.list("/admin/v1/queue", JsonObject.EMPTY, UnsettledPayment::new);
    }

    public UnsettledPayment resolve(String merchantId, String paymentId, ResolveRequest request) {
        return new UnsettledPayment(caller.post(
                ApiCaller.path("/admin/v1/merchants/{}/payments/{}/resolve", merchantId, paymentId), request.json()));
    }

    public Listing<Dispute> disputes(@Nullable DisputeStatus status) {
        return caller.list("/admin/v1/disputes", JsonObject.EMPTY.with("status", status), Dispute::new);
    }

    public Dispute openDispute(String merchantId, String paymentId, DisputeRequest request) {
        return new Dispute(caller.post(
                ApiCaller.path("/admin/v1/merchants/{}/payments/{}/disputes", merchantId, paymentId), request.json()));
    }

    /** A lost dispute can still be closed as won, when the bank reverses its decision. */
    public Dispute closeDispute(String merchantId, String id, boolean won) {
        return new Dispute(caller.post(
                ApiCaller.path("/admin/v1/merchants/{}/disputes/{}/close", merchantId, id),
                JsonObject.EMPTY.with("outcome", won ? "won" : "lost")));
    }
}
