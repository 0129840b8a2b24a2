package io.sarraf.client;

import static java.util.Objects.requireNonNull;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PollSchedule;
import io.sarraf.client.http.RetryPolicy;
import io.sarraf.client.internal.Poller;
import io.sarraf.client.model.Payment;
import io.sarraf.client.request.PaymentFilter;
import io.sarraf.client.request.PaymentRequest;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

/** {@code /v1/payments}. */
public final class Payments {
    private final ApiCaller caller;

    Payments(ApiCaller caller) {
        this.caller = caller;
    }

    /**
     * A decline does not throw, so check the status. If it is {@code PROCESSING}, do not pay again, because the outcome
     * is not known yet.
     */
    public Payment create(PaymentRequest request) {
        return new Payment(caller.post("/v1/payments", request.json()));
    }

    /** With its history and operations. */
    public Payment get(String id) {
        return new Payment(caller.get(ApiCaller.path("/v1/payments/{}", id)));
    }

    public Listing<Payment> list() {
        return list(PaymentFilter.create());
    }

    public Listing<Payment> list(PaymentFilter filter) {
        return caller.list("/v1/payments", filter.json(), Payment::new);
    }

    /** Replaces the file. For very many payments, give the client a longer timeout. */
    public Path exportCsv(PaymentFilter filter, Path file) {
        return caller.download("/v1/exports/payments.csv", filter.json(), file);
    }

    /** If the bank declines, the payment stays {@code AUTHORIZED} and has a failure. */
    public Payment capture(String id) {
        return new Payment(caller.post(ApiCaller.path("/v1/payments/{}/capture", id), JsonObject.EMPTY));
    }

    /** The rest of the hold is released. */
    public Payment capture(String id, long amount) {
        return new Payment(
                caller.post(ApiCaller.path("/v1/payments/{}/capture", id), JsonObject.EMPTY.with("amount", amount)));
    }

    /** Releases a hold, or ends an unpaid payment. */
    public Payment cancel(String id) {
        return new Payment(caller.post(ApiCaller.path("/v1/payments/{}/cancel", id), JsonObject.EMPTY));
    }

    /**
     * Polls until the payment is paid or has ended unpaid.
     *
     * @return the payment as it last was, which is still undecided if the schedule ran out
     */
    public Payment awaitOutcome(String id, PollSchedule schedule) throws InterruptedException {
        var latest = new AtomicReference<>(get(id));
        BooleanSupplier decided = () -> requireNonNull(latest.get()).status().isPaid()
                || requireNonNull(latest.get()).status().hasEndedUnpaid();
        if (!decided.getAsBoolean()) {
            var once = new Payments(caller.with(transport -> transport.with(RetryPolicy.none())));
            new Poller(schedule).until(() -> {
                latest.set(once.get(id));
                return decided.getAsBoolean();
            });
        }
        return requireNonNull(latest.get());
    }
}
