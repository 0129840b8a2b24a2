package io.sarraf.payment.core;

import io.sarraf.rail.OperationKind;

/** Runs the tasks that {@link DueWork} finds. */
final class DueWorkRunner {
    private DueWorkRunner() {}

    /** Runs the most overdue task. If more tasks are due, the payment stays due. */
    static void runNext(ChangeDraft draft) {
        DueWork.next(draft.payment()).filter(task -> isDue(draft, task)).ifPresent(task -> run(draft, task));
    }

    /** Starts a void, return or reversal in the same change that makes it necessary. */
    static void startDueUndo(ChangeDraft draft) {
        DueWork.requiredUndos(draft.payment()).stream()
                .filter(undo -> isDue(draft, undo))
                .findFirst()
                .ifPresent(undo -> run(draft, undo));
    }

    static void checkOutcome(ChangeDraft draft, Operation operation) {
        if (operation.progress() instanceof Progress.Sent sent && !draft.now().isBefore(sent.deadline())) {
            OutcomeRules.markUnknown(draft, operation, sent);
        } else if (operation.progress() instanceof Progress.Polled polled) {
            // The next inquiry is scheduled before this one is sent, so a crash or a silent rail does not stop the
            // polling.
            if (!draft.now().isBefore(polled.poll().at())) {
                draft.update(
                        operation.with(polled.with(InquirySchedule.of(polled).next(polled.poll(), draft.now()))));
            }
        } else {
            return;
        }
        Operation updated = draft.payment().operation(operation.id());
        if (updated.route().capabilities().inquires()) {
            draft.call(new Change.Inquire(updated.id()));
        } else if (updated.progress() instanceof Progress.Unknown && DueWork.mayResend(updated, draft.now())) {
            draft.call(new Change.Resend(updated.id()));
        } else if (updated.progress() instanceof Progress.Abandoned abandoned
                && draft.now().isAfter(abandoned.payableUntil())) {
            // This rail reports only by callback, and a callback is still recorded after the operation has failed.
            draft.update(updated.with(new Progress.Failed(draft.now(), abandoned.failure())));
        }
    }

    private static void run(ChangeDraft draft, DueWork.Task task) {
        switch (task) {
            case DueWork.CheckOutcome check -> checkOutcome(draft, check.operation());
            case DueWork.Undo undo ->
                draft.startFollowUp(
                        undo.operation(), undo.by(), undo.operation().amount(), null);
            case DueWork.CaptureHold capture ->
                draft.startFollowUp(
                        draft.payment().attempt().orElseThrow(),
                        OperationKind.CAPTURE,
                        draft.payment().terms().amount(),
                        null);
            case DueWork.Expire expire -> AttemptRules.expire(draft);
        }
    }

    private static boolean isDue(ChangeDraft draft, DueWork.Task task) {
        return !task.at().isAfter(draft.now());
    }
}
