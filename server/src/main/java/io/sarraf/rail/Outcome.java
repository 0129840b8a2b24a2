package io.sarraf.rail;

import org.jspecify.annotations.Nullable;

/** The result of an operation on a rail, which may be unknown. */
public sealed interface Outcome {
    record Approved(String reference, @Nullable Approval details) implements Outcome {
        public Approved {
            reference = RailText.sanitize(reference);
        }

        public Approved(String reference) {
            this(reference, null);
        }
    }

    record Declined(Failure failure) implements Outcome {}

    /** Nothing more happens until the payer acts. */
    record NeedsPayer(String reference, PayerAction action) implements Outcome {
        public NeedsPayer {
            reference = RailText.sanitize(reference);
        }
    }

    /** The rail has received the operation, and will decide later. */
    record Pending(String reference, @Nullable Approval details) implements Outcome {
        public Pending {
            reference = RailText.sanitize(reference);
        }

        public Pending(String reference) {
            this(reference, null);
        }
    }

    /** The payer has done their part elsewhere, and the rail waits for our confirmation. */
    record PayerReady() implements Outcome {}

    /** It is certain that the rail never received it. */
    record NeverSent() implements Outcome {}

    /** The rail may or may not have acted: a timeout, a broken connection, an answer that makes no sense. */
    record Unknown() implements Outcome {}
}
