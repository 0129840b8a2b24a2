package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Dispute;
import io.sarraf.client.model.Mandate;
import io.sarraf.client.model.Payment;
import io.sarraf.client.model.TestClock;
import io.sarraf.client.request.DisputeRequest;
import java.time.Duration;

/** Simulates the payer and the bank, and moves the test clock. */
public final class Sandbox {
    private final ApiCaller caller;

    Sandbox(ApiCaller caller) {
        this.caller = caller;
    }

    public Payment completePayment(String id, boolean approve) {
        return new Payment(caller.post(ApiCaller.path("/v1/test/payments/{}/complete", id), outcome(approve)));
    }

    public Mandate completeMandate(String id, boolean approve) {
        return new Mandate(caller.post(ApiCaller.path("/v1/test/mandates/{}/complete", id), outcome(approve)));
    }

    public Dispute dispute(String paymentId, DisputeRequest request) {
        return new Dispute(caller.post(ApiCaller.path("/v1/test/payments/{}/dispute", paymentId), request.json()));
    }

    public Dispute closeDispute(String id, boolean won) {
        return new Dispute(caller.post(
                ApiCaller.path("/v1/test/disputes/{}/close", id),
                JsonObject.EMPTY.with("outcome", won ? "won" : "lost")));
    }

    public TestClock clock() {
        return new TestClock(caller.get("/v1/test/clock"));
    }

    /** The clock never goes back. */
    public TestClock advanceClock(Duration by) {
        return new TestClock(caller.post("/v1/test/clock", JsonObject.EMPTY.with("advance_seconds", by.toSeconds())));
    }

    private static JsonObject outcome(boolean approve) {
        return JsonObject.EMPTY.with("outcome", approve ? "approve" : "decline");
    }
}
