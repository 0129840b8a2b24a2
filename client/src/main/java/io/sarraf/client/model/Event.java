package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import java.util.Optional;

/** Something that happened. It may arrive twice or out of order, so use its id and sequence. */
public final class Event extends JsonBacked {
    public Event(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public EventType type() {
        return json().constant("type", EventType.UNRECOGNIZED);
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }

    /** Rises with each event of one payment or mandate. */
    public int sequence() {
        return json().integer("sequence");
    }

    /** What it is about, as it was then. Use the method that fits the {@link #type}. */
    public JsonObject data() {
        return json().objectOrEmpty("data");
    }

    public Optional<Payment> payment() {
        return about("payment.").map(Payment::new);
    }

    /** Of {@code refund.failed} and {@code payment.refunded}. */
    public Optional<Refund> refund() {
        return about("refund.").map(Refund::new).or(() -> payment().map(Payment::refund));
    }

    public Optional<Mandate> mandate() {
        return about("mandate.").map(Mandate::new);
    }

    /** Of the {@code dispute} events and {@code payment.disputed}. */
    public Optional<Dispute> dispute() {
        return about("dispute.").map(Dispute::new).or(() -> payment().map(Payment::dispute));
    }

    public Optional<Payout> payout() {
        return about("payout.").map(Payout::new);
    }

    private Optional<JsonObject> about(String family) {
        return json().text("type").startsWith(family) ? Optional.of(data()) : Optional.empty();
    }
}
