package io.sarraf.simulation;

import io.sarraf.ledger.Account;
import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Dispute;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.OperatorCases;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.Samples;
import io.sarraf.rail.OperationKind;
import io.sarraf.webhook.EventType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the database holds for the payment, with the rules that must be true of every commit and of the end. */
final class SimulatedDatabase {
    private final Map<Account, Long> ledger = new HashMap<>();
    private final List<Change.PendingEvent> events = new ArrayList<>();
    private final List<Payment> versions = new ArrayList<>();
    private Instant dueAt;

    SimulatedDatabase(Payment unsaved) {
        versions.add(unsaved);
    }

    Payment payment() {
        return versions.getLast();
    }

    Optional<Instant> dueAt() {
        return Optional.ofNullable(dueAt);
    }

    /** As {@code PaymentStore} does in SQL. */
    boolean commit(Change change) {
        Payment before = payment();
        if (change.payment().version() != before.version() + 1) {
            return false;
        }
        versions.add(change.payment());
        Samples.post(change, ledger);
        events.addAll(change.events());
        dueAt = change.dueAt();
        checkCommit(before, change);
        return true;
    }

    void checkAnswer(Payment answer) {
        check(
                answer.version() < versions.size()
                        && versions.get(answer.version()).equals(answer),
                "A caller was told of a state that was never committed");
    }

    void checkCall(Operation operation, Change.Call call) {
        check(
                payment().operations().stream()
                        .anyMatch(stored -> stored.id().equals(operation.id())
                                && stored.startedAt().equals(operation.startedAt())),
                "A rail was called for an operation that is not on disk");
        check(
                !(call instanceof Change.Inquire)
                        || operation.route().capabilities().inquires(),
                "A rail that cannot inquire was asked");
    }

    /** @param punctual every request reached its bank in time or never, and all clocks were right */
    void checkEnd(Collection<ModelBank> banks, boolean punctual) {
        Payment payment = payment();
        check(
                banks.stream().allMatch(bank -> bank.maxTimesDone() < 2),
                "Charged twice: the bank carried out one operation twice");
        check(
                dueAt == null
                        && !payment.status().isUndecided()
                        && payment.operations().stream().noneMatch(Operation::isOpen),
                "Stuck: something is still open");
        check(!OperatorCases.needsOperator(payment), "Stuck: the operator cannot clear the flag");
        check(payment.card() == null, "The card number was kept");
        for (ModelBank bank : banks) {
            check(
                    bank.taken() == -balance(Account.rail(bank.route.account())),
                    "Money without a record: the bank's books and the ledger differ");
            check(!bank.stillHolds(), "A hold was left behind");
            for (Operation operation : payment.operations()) {
                boolean calledFailed =
                        operation.isLate() || (operation.failure().isPresent() && bank.hasDone(operation.id()));
                check(
                        !punctual
                                || !calledFailed
                                || operation.interaction().isPresent()
                                || isUndo(operation)
                                || !payment.cases().resolutions().isEmpty(),
                        "What the bank did in time was called a failure");
            }
        }
        long lost = payment.cases().disputes().stream()
                .filter(dispute -> dispute.status() == Dispute.Status.LOST)
                .mapToLong(Dispute::merchantShare)
                .sum();
        long kept = banks.stream().mapToLong(ModelBank::taken).sum();
        check(
                kept <= payment.amountCaptured() - payment.amountRefunded() - lost,
                "Charged twice: the payer has paid more than was captured");
        check(
                balance(Account.SUSPENSE) == 0 || !payment.cases().resolutions().isEmpty(),
                "Money is in suspense, and the operator was never told");
        check(balance(Account.REFUNDS_PENDING) == 0, "Money is still set aside for a refund");
        check(
                count(EventType.PAYMENT_COMPLETED) == (payment.charge().isPresent() ? 1 : 0),
                "No event, or two, for the capture");
        check(
                count(EventType.PAYMENT_REFUNDED) + count(EventType.REFUND_FAILED)
                        == payment.all(OperationKind.REFUND).size(),
                "No event, or two, for a refund");
        check(
                count(EventType.PAYMENT_DISPUTED) == payment.cases().disputes().size(),
                "No event, or two, for a dispute");
    }

    static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    private void checkCommit(Payment before, Change change) {
        Payment after = change.payment();
        check(!before.status().next().isEmpty() || after.status() == before.status(), "A final status changed");
        // No event is needed when a payer's code goes to the rail, or when the payer is then asked again.
        boolean quiet = after.status() == PaymentStatus.PROCESSING
                || (after.status() == PaymentStatus.REQUIRES_ACTION
                        && before.attempt().flatMap(Operation::interaction).isPresent());
        check(
                after.status() == before.status()
                        || quiet
                        || change.events().stream()
                                .map(Change.PendingEvent::type)
                                .anyMatch(eventsFor(after.status())::contains),
                "No event for a change of status");
        check(
                events.size() == after.eventCount()
                        && (events.isEmpty() || events.getLast().sequence() == events.size()),
                "The events' sequence has a gap");
        check(
                after.attempts().stream()
                                .filter(attempt -> attempt.isOpen() || attempt.hasSucceeded())
                                .count()
                        < 2,
                "Two attempts are live at once");
        check(
                after.all(OperationKind.CAPTURE).stream()
                                .filter(capture -> capture.isOpen() || capture.hasSucceeded())
                                .count()
                        < 2,
                "Two captures are live at once");
        check(
                after.amountRefundedOrPending() <= after.amountCaptured()
                        && after.amountCaptured() <= after.terms().amount(),
                "Refunded above the capture, or captured above the amount");

        long merchantShare = after.cases().disputes().stream()
                .filter(dispute -> dispute.status() != Dispute.Status.WON)
                .mapToLong(Dispute::merchantShare)
                .sum();
        check(
                after.amountRefundedOrPending() + merchantShare <= after.amountCaptured(),
                "The merchant was debited twice");
        long parties = balance(Account.MERCHANT_PAYABLE)
                + balance(Account.MERCHANT_DIRECT)
                + balance(Account.REFUNDS_PENDING)
                + after.terms().splits().stream()
                        .mapToLong(split -> balance(Account.vendor(split.vendor()))
                                + balance(Account.vendorRefundsPending(split.vendor())))
                        .sum();
        check(
                balance(Account.FEES) == after.fee()
                        && parties == after.amountCaptured() - after.amountRefunded() - merchantShare - after.fee(),
                "The ledger does not balance with the payment");
    }

    private static Set<EventType> eventsFor(PaymentStatus status) {
        return switch (status) {
            case PENDING -> Set.of(EventType.PAYMENT_ATTEMPT_FAILED);
            case REQUIRES_ACTION -> Set.of(EventType.PAYMENT_REQUIRES_ACTION, EventType.PAYMENT_ATTEMPT_FAILED);
            case PROCESSING -> Set.of(EventType.PAYMENT_PROCESSING);
            case AUTHORIZED -> Set.of(EventType.PAYMENT_AUTHORIZED);
            case CAPTURED, VERIFIED -> Set.of(EventType.PAYMENT_COMPLETED);
            case PARTIALLY_REFUNDED, REFUNDED -> Set.of(EventType.PAYMENT_REFUNDED);
            case FAILED -> Set.of(EventType.PAYMENT_FAILED);
            case CANCELED -> Set.of(EventType.PAYMENT_CANCELED);
            case EXPIRED -> Set.of(EventType.PAYMENT_EXPIRED);
        };
    }

    private static boolean isUndo(Operation operation) {
        return operation.kind() == OperationKind.VOID || operation.kind() == OperationKind.REVERSAL;
    }

    private long count(EventType type) {
        return events.stream().filter(event -> event.type() == type).count();
    }

    private long balance(Account account) {
        return ledger.getOrDefault(account, 0L);
    }
}
