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

/**
 * What is left to do for a payment, worked out from its state alone. No timer is ever set or cleared, so none can be
 * forgotten. Whatever is unfinished is either a {@link Task} or an {@link OperatorCase}.
 */
final class DueWork {
    private DueWork() {}

    sealed interface Task {
        Instant at();
    }

    /** Find out the outcome of an operation. */
    record CheckOutcome(Instant at, Operation operation) implements Task {}

    /** Start the void, return or reversal that an operation needs. */
    record Undo(Instant at, Operation operation, OperationKind by) implements Task {}

    record CaptureHold(Instant at) implements Task {}

    /** End an unpaid payment or a hold. */
    record Expire(Instant at) implements Task {}

    static Optional<Task> next(Payment payment) {
        List<Task> tasks = new ArrayList<>(requiredUndos(payment));
        for (Operation operation : payment.operations()) {
            if (operation.progress() instanceof Progress.Sent sent) {
                tasks.add(new CheckOutcome(sent.deadline(), operation));
            } else if (operation.progress() instanceof Progress.Polled polled && !awaitsReversal(operation)) {
                tasks.add(new CheckOutcome(polled.poll().at(), operation));
            }
        }
        // While a rail is deciding, the money may already have moved. So no timer may expire or capture the payment.
        if (payment.status() != PaymentStatus.PROCESSING && !payment.isBeingCaptured()) {
            payment.captureAt()
                    .flatMap(first -> nextTry(first, payment.all(OperationKind.CAPTURE)))
                    .ifPresent(at -> tasks.add(new CaptureHold(at)));
            payment.expiresAt().ifPresent(at -> tasks.add(new Expire(at)));
            payment.awaitedAction().ifPresent(action -> tasks.add(new Expire(action.expiresAt())));
        }
        return tasks.stream().min(Comparator.comparing(Task::at));
    }

    static List<Undo> requiredUndos(Payment payment) {
        List<Undo> undos = new ArrayList<>();
        for (Operation operation : payment.operations()) {
            requiredUndo(payment, operation)
                    .filter(by -> by != OperationKind.RETURN
                            || operation.route().capabilities().refunds())
                    .ifPresent(by -> nextTry(Instant.EPOCH, payment.childrenOf(operation, by))
                            .ifPresent(at -> undos.add(new Undo(at, operation, by))));
        }
        return undos;
    }

    /** Whether sending it again at this time is known to have no second effect. */
    static boolean mayResend(Operation operation, Instant at) {
        Capabilities capabilities = operation.route().capabilities();
        // An account number or a payer's code is not stored, so a request that carried one cannot be sent again.
        Attempt attempt = operation.attempt();
        if (attempt != null && (attempt.method().account() != null || attempt.interaction() != null)) {
            return false;
        }
        // Zero is tested first. Otherwise a node whose clock is behind the sender's would find time left in the
        // window.
        boolean deduplicated = capabilities.deduplicatesSeconds() > 0
                && at.plus(capabilities.timeout())
                        .isBefore(operation.startedAt().plusSeconds(capabilities.deduplicatesSeconds()));
        return deduplicated || (capabilities.reverses() && isRepeatable(operation));
    }

    static Optional<OperationKind> requiredUndo(Payment payment, Operation operation) {
        boolean ended = payment.status() == PaymentStatus.CANCELED || payment.status() == PaymentStatus.EXPIRED;
        if (awaitsReversal(operation)) {
            return Optional.of(OperationKind.REVERSAL);
        }
        return switch (operation.kind()) {
            case AUTHORIZE ->
                operation.isLate() || (operation.hasSucceeded() && ended)
                        ? Optional.of(OperationKind.VOID)
                        : Optional.empty();
            case SALE, CAPTURE ->
                operation.isLate() && !payment.cases().isKept(operation.id())
                        ? Optional.of(OperationKind.RETURN)
                        : Optional.empty();
            case VERIFY, VOID, REFUND, RETURN, REVERSAL -> Optional.empty();
        };
    }

    /** A reversal makes the payment fail, so it is used only on a rail that offers no way to learn the outcome. */
    static boolean awaitsReversal(Operation operation) {
        Capabilities capabilities = operation.route().capabilities();
        return operation.progress() instanceof Progress.Unknown
                && capabilities.reverses()
                && !capabilities.inquires()
                && capabilities.deduplicatesSeconds() == 0
                && !isRepeatable(operation);
    }

    private static boolean isRepeatable(Operation operation) {
        return operation.kind() == OperationKind.VOID
                || operation.kind() == OperationKind.REVERSAL
                || (operation.kind() == OperationKind.CAPTURE
                        && operation.route().capabilities().repeatsCaptures());
    }

    /** When to try an automatic operation next. It is retried only if the last try did not reach the rail. */
    private static Optional<Instant> nextTry(Instant first, List<Operation> tries) {
        if (tries.isEmpty()) {
            return Optional.of(first);
        }
        boolean allFailed = tries.stream().allMatch(operation -> operation.progress() instanceof Progress.Failed);
        return allFailed
                        && tries.getLast().progress() instanceof Progress.Failed(Instant at, Failure failure)
                        && failure.code() == FailureCode.RAIL_UNAVAILABLE
                        && !InquirySchedule.UNKNOWN.isExhaustedBy(tries.size() - 1)
                ? Optional.of(InquirySchedule.UNKNOWN.after(tries.size() - 1, at))
                : Optional.empty();
    }
}
