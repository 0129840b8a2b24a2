package io.sarraf.payment.core;

import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What is left to do for a payment, worked out from its state alone. Since no timer is ever set or cleared, none can
 * be forgotten: whatever is unfinished is either a chore here or a matter for the operator.
 */
public final class Agenda {
    private Agenda() {}

    sealed interface Chore {
        Instant at();
    }

    /** Find out what became of an operation. */
    record Chase(Instant at, Operation operation) implements Chore {}

    /** Start the void, return or reversal that an operation is owed. */
    record Undo(Instant at, Operation operation, OperationKind by) implements Chore {}

    record CaptureHold(Instant at) implements Chore {}

    /** End an unpaid payment or a hold. */
    record Expire(Instant at) implements Chore {}

    static Optional<Chore> next(Payment payment) {
        List<Chore> chores = new ArrayList<>(undos(payment));
        for (Operation operation : payment.operations()) {
            if (operation.progress() instanceof Progress.Sent sent) {
                chores.add(new Chase(sent.deadline(), operation));
            } else if (operation.progress() instanceof Progress.Watched watched && !awaitsReversal(operation)) {
                chores.add(new Chase(watched.poll().at(), operation));
            }
        }
        // While a rail is deciding, the money may already have moved, so the clock must not decide otherwise.
        if (payment.status() != PaymentStatus.PROCESSING && !payment.isBeingCaptured()) {
            payment.captureAt()
                    .flatMap(first -> nextTry(first, payment.all(OperationKind.CAPTURE)))
                    .ifPresent(at -> chores.add(new CaptureHold(at)));
            payment.expiresAt().ifPresent(at -> chores.add(new Expire(at)));
            payment.awaitedAction().ifPresent(action -> chores.add(new Expire(action.expiresAt())));
        }
        return chores.stream().min(Comparator.comparing(Chore::at));
    }

    static List<Undo> undos(Payment payment) {
        List<Undo> undos = new ArrayList<>();
        for (Operation operation : payment.operations()) {
            undoOwed(payment, operation)
                    .filter(by -> by != OperationKind.RETURN
                            || operation.route().can().refunds())
                    .ifPresent(by -> nextTry(Instant.EPOCH, payment.childrenOf(operation, by))
                            .ifPresent(at -> undos.add(new Undo(at, operation, by))));
        }
        return undos;
    }

    /** Whether something is unsettled that Sarraf has no means, or no patience left, to settle by itself. */
    public static boolean needsOperator(Payment payment) {
        return !troubles(payment, Agenda::isLost).isEmpty();
    }

    /** All that the operator may settle by hand, which includes what Sarraf is still asking about. */
    public static List<Trouble> troubles(Payment payment) {
        return troubles(
                payment,
                operation -> isLost(operation)
                        || (operation.progress() instanceof Progress.Unknown
                                && payment.childrenOf(operation, OperationKind.REVERSAL).stream()
                                        .noneMatch(Operation::isOpen)));
    }

    private static List<Trouble> troubles(Payment payment, Predicate<Operation> unknown) {
        List<Trouble> troubles = new ArrayList<>();
        for (Operation operation : payment.operations()) {
            if (unknown.test(operation)) {
                troubles.add(new Trouble(operation.id(), Trouble.Kind.OUTCOME_UNKNOWN, operation.amount()));
            } else if (isBeyondUndoing(payment, operation)) {
                troubles.add(new Trouble(operation.id(), Trouble.Kind.NOT_UNDONE, operation.amount()));
            } else if (paidOutUnplanned(payment, operation)) {
                troubles.add(new Trouble(operation.id(), Trouble.Kind.PAID_OUT_UNPLANNED, operation.amount()));
            }
        }
        payment.cases().disputes().stream()
                .filter(dispute -> paidTwice(payment, dispute))
                .forEach(dispute -> troubles.add(new Trouble(
                        dispute.id(), Trouble.Kind.PAID_OUT_UNPLANNED, dispute.amount() - dispute.borne())));
        return troubles;
    }

    private static boolean paidTwice(Payment payment, Dispute dispute) {
        return dispute.status() == Dispute.Status.LOST
                && dispute.amount() > dispute.borne()
                && !payment.cases().isSettled(dispute.id());
    }

    /** Whether sending it again at this time is known to have no second effect. */
    static boolean mayResend(Operation operation, Instant at) {
        Capabilities can = operation.route().can();
        // An account number or a payer's code is not kept, so what carried one cannot be sent again.
        Attempt attempt = operation.attempt();
        if (attempt != null && (attempt.method().account() != null || attempt.dialogue() != null)) {
            return false;
        }
        // A node whose clock is behind the sender's would otherwise find time left in a window of none.
        boolean remembered = can.deduplicatesSeconds() > 0
                && at.plus(can.timeout()).isBefore(operation.startedAt().plusSeconds(can.deduplicatesSeconds()));
        return remembered || (can.reverses() && isRepeatable(operation));
    }

    static Optional<OperationKind> undoOwed(Payment payment, Operation operation) {
        boolean ended = payment.status() == PaymentStatus.CANCELED || payment.status() == PaymentStatus.EXPIRED;
        if (awaitsReversal(operation)) {
            return Optional.of(OperationKind.REVERSAL);
        }
        return switch (operation.kind()) {
            case AUTHORIZE ->
                operation.isLate() || (operation.hasSucceeded() && ended)
                        ? Optional.of(OperationKind.VOID)
                        : Optional.empty();
            case SALE, CAPTURE -> operation.isLate() ? Optional.of(OperationKind.RETURN) : Optional.empty();
            case VERIFY, VOID, REFUND, RETURN, REVERSAL -> Optional.empty();
        };
    }

    /** A reversal loses the payment, so it is used only on a rail that offers no way to learn the outcome. */
    private static boolean awaitsReversal(Operation operation) {
        Capabilities can = operation.route().can();
        return operation.progress() instanceof Progress.Unknown
                && can.reverses()
                && !can.inquires()
                && can.deduplicatesSeconds() == 0
                && !isRepeatable(operation);
    }

    private static boolean isRepeatable(Operation operation) {
        return operation.kind() == OperationKind.VOID
                || operation.kind() == OperationKind.REVERSAL
                || (operation.kind() == OperationKind.CAPTURE
                        && operation.route().can().repeatsCaptures());
    }

    /** Something that we do unasked is tried again only if it did not get through. */
    private static Optional<Instant> nextTry(Instant first, List<Operation> tries) {
        if (tries.isEmpty()) {
            return Optional.of(first);
        }
        boolean allFailed = tries.stream().allMatch(operation -> operation.progress() instanceof Progress.Failed);
        return allFailed
                        && tries.getLast().progress() instanceof Progress.Failed(Instant at, Failure failure)
                        && failure.code() == FailureCode.RAIL_UNAVAILABLE
                        && !Schedule.UNKNOWN.isExhaustedBy(tries.size() - 1)
                ? Optional.of(Schedule.UNKNOWN.after(tries.size() - 1, at))
                : Optional.empty();
    }

    private static boolean isLost(Operation operation) {
        if (!(operation.progress() instanceof Progress.Watched watched)
                || watched instanceof Progress.AwaitingPayer
                || awaitsReversal(operation)) {
            return false;
        }
        if (watched instanceof Progress.Abandoned abandoned
                && watched.poll().at().isBefore(abandoned.payableUntil())) {
            return false;
        }
        boolean noMeans = watched instanceof Progress.Unknown
                && !operation.route().can().inquires()
                && !mayResend(operation, watched.poll().at());
        return noMeans || Schedule.of(watched).isExhaustedBy(watched.poll().count());
    }

    private static boolean isBeyondUndoing(Payment payment, Operation operation) {
        return undoOwed(payment, operation)
                .filter(by -> payment.childrenOf(operation, by).stream()
                        .allMatch(undo -> undo.failure().isPresent()))
                .filter(by -> undos(payment).stream()
                        .noneMatch(undo -> undo.operation().equals(operation)))
                .isPresent();
    }

    /** Money has gone to the payer that the books did not plan for, and no rail call brings it back. */
    private static boolean paidOutUnplanned(Payment payment, Operation operation) {
        long returns = payment.childrenOf(operation, OperationKind.RETURN).stream()
                .filter(undo -> undo.hasSucceeded() || undo.isLate())
                .count();
        boolean unplanned = returns > 1
                || (operation.isLate()
                        && (operation.kind() == OperationKind.REFUND || operation.kind() == OperationKind.REVERSAL));
        return unplanned && !payment.cases().isSettled(operation.id());
    }
}
