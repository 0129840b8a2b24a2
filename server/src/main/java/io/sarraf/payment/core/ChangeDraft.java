package io.sarraf.payment.core;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Posting;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Route;
import io.sarraf.webhook.EventType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Change} while it is being decided. */
final class ChangeDraft {
    private final Payment before;
    private final Instant now;
    private final List<Posting> postings = new ArrayList<>();
    private final List<Change.PendingEvent> events = new ArrayList<>();
    private PaymentStatus status;
    private List<Operation> operations;
    private BackOfficeCases cases;
    private @Nullable Ciphertext card;
    private Change.@Nullable Call call;

    ChangeDraft(Payment before, Instant now) {
        this.before = before;
        this.now = now;
        this.status = before.status();
        this.operations = before.operations();
        this.cases = before.cases();
        this.card = before.card();
    }

    Instant now() {
        return now;
    }

    /** The payment with the decisions so far. */
    Payment payment() {
        return new Payment(
                before.tenant(),
                before.id(),
                before.version() + 1,
                before.terms(),
                status,
                operations,
                cases,
                card,
                before.eventCount() + events.size(),
                before.createdAt());
    }

    void moveTo(PaymentStatus next, EventType event) {
        moveWithoutEvent(next);
        emit(event);
    }

    void moveWithoutEvent(PaymentStatus next) {
        if (!status.next().contains(next)) {
            throw new IllegalStateException(before.id() + " cannot go from " + status + " to " + next);
        }
        status = next;
    }

    void emit(EventType type) {
        emit(type, null);
    }

    void emit(EventType type, @Nullable String subjectId) {
        // A payment that is decided within the request that created it gets only one event, for its outcome.
        if (before.eventCount() + events.size() == 0 && status.isUndecided() && type != EventType.PAYMENT_CREATED) {
            emit(EventType.PAYMENT_CREATED);
        }
        events.add(new Change.PendingEvent(type, before.eventCount() + events.size() + 1, subjectId));
    }

    void keepCard(@Nullable Ciphertext encryptedCard) {
        card = encryptedCard;
    }

    Operation addAttempt(Route route, Attempt attempt) {
        return add(before.terms().attemptKind(), before.terms().amount(), route, null, attempt, null);
    }

    /** Starts an operation on the rail that its parent used. */
    Operation startFollowUp(Operation parent, OperationKind kind, long amount, @Nullable RefundNote note) {
        Operation operation = addFollowUp(parent, kind, amount, note);
        call(new Change.Send(operation.id(), null, List.of()));
        return operation;
    }

    /** Adds an operation on the rail that its parent used, without calling the rail. */
    Operation addFollowUp(Operation parent, OperationKind kind, long amount, @Nullable RefundNote note) {
        return add(kind, amount, parent.route().withReason(null), parent.id(), null, note);
    }

    void update(BackOfficeCases changed) {
        cases = changed;
    }

    void update(Operation changed) {
        operations = operations.stream()
                .map(operation -> operation.id().equals(changed.id()) ? changed : operation)
                .toList();
    }

    /** An amount of zero, such as no fee, posts nothing. A negative amount swaps debit and credit. */
    void post(Posting.Kind kind, Account debit, Account credit, long amount, Operation cause) {
        post(kind, debit, credit, amount, cause.id());
    }

    void post(Posting.Kind kind, Account debit, Account credit, long amount, String causeId) {
        if (amount != 0) {
            postings.add(
                    amount > 0
                            ? new Posting(kind, debit, credit, amount, causeId)
                            : new Posting(kind, credit, debit, -amount, causeId));
        }
    }

    void call(Change.Call next) {
        if (call != null) {
            throw new IllegalStateException("A change makes one call at most");
        }
        call = next;
    }

    boolean hasCall() {
        return call != null;
    }

    Change finish() {
        if (payment().attempt().filter(Operation::isOpen).isEmpty()) {
            card = null;
        }
        if (OperatorCases.needsOperator(payment()) && !OperatorCases.needsOperator(before)) {
            emit(EventType.PAYMENT_FLAGGED);
        }
        boolean changed = status != before.status()
                || !operations.equals(before.operations())
                || !cases.equals(before.cases())
                || !events.isEmpty();
        Payment after = changed ? payment() : before;
        return new Change(
                after,
                List.copyOf(postings),
                List.copyOf(events),
                call,
                DueWork.next(after).map(DueWork.Task::at).orElse(null));
    }

    private Operation add(
            OperationKind kind,
            long amount,
            Route route,
            @Nullable String parentId,
            @Nullable Attempt attempt,
            @Nullable RefundNote note) {
        var operation = new Operation(
                payment().nextOperationId(kind),
                kind,
                amount,
                route,
                parentId,
                attempt,
                note,
                now,
                null,
                new Progress.Sent(now.plus(route.capabilities().timeout())));
        operations = Stream.concat(operations.stream(), Stream.of(operation)).toList();

        return operation;
    }
}
