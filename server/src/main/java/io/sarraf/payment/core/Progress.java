package io.sarraf.payment.core;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.sarraf.rail.Failure;
import java.time.Instant;

/** How far an operation has come. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "state")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "sent", value = Progress.Sent.class),
    @JsonSubTypes.Type(name = "unknown", value = Progress.Unknown.class),
    @JsonSubTypes.Type(name = "pending", value = Progress.Pending.class),
    @JsonSubTypes.Type(name = "awaiting_payer", value = Progress.AwaitingPayer.class),
    @JsonSubTypes.Type(name = "abandoned", value = Progress.Abandoned.class),
    @JsonSubTypes.Type(name = "succeeded", value = Progress.Succeeded.class),
    @JsonSubTypes.Type(name = "failed", value = Progress.Failed.class),
    @JsonSubTypes.Type(name = "late", value = Progress.Late.class)
})
public sealed interface Progress {
    /** The payment is waiting for this operation. */
    sealed interface Open extends Progress {}

    /** No call is waiting for an answer, so the rail is polled with inquiries. */
    sealed interface Polled extends Progress {
        Poll poll();

        Polled with(Poll next);
    }

    /** When the next inquiry is due, and how many have been made. */
    record Poll(Instant at, int count) {}

    /** Committed, and being sent by some node. If that node dies, the deadline is how the others find out. */
    record Sent(Instant deadline) implements Open {}

    /** @param deadline until then the request may still be on its way, so "not found" proves nothing */
    record Unknown(Instant deadline, Poll poll) implements Open, Polled {
        @Override
        public Unknown with(Poll next) {
            return new Unknown(deadline, next);
        }
    }

    record Pending(Poll poll) implements Open, Polled {
        @Override
        public Pending with(Poll next) {
            return new Pending(next);
        }
    }

    record AwaitingPayer(Poll poll) implements Open, Polled {
        @Override
        public AwaitingPayer with(Poll next) {
            return new AwaitingPayer(next);
        }
    }

    /** We stopped waiting for the payer, but the rail may take their money until {@code payableUntil}. */
    record Abandoned(Failure failure, Instant payableUntil, Poll poll) implements Polled {
        @Override
        public Abandoned with(Poll next) {
            return new Abandoned(failure, payableUntil, next);
        }
    }

    record Succeeded(Instant at) implements Progress {}

    record Failed(Instant at, Failure failure) implements Progress {}

    /** The rail approved after the operation had failed or been abandoned. It does not count for the payment. */
    record Late(Instant at) implements Progress {}
}
