package io.sarraf.payment.core;

import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.PayerAction;
import io.sarraf.webhook.EventType;

/** Does what the {@link Agenda} says is due. */
final class Chores {
    private Chores() {}

    /** Does one chore, the longest overdue. If more are due, the payment stays due. */
    static void doNext(Draft draft) {
        Agenda.next(draft.payment()).filter(chore -> isDue(draft, chore)).ifPresent(chore -> perform(draft, chore));
    }

    /** Starts a void, return or reversal in the very change that makes it owed. */
    static void undoWhatIsOwed(Draft draft) {
        Agenda.undos(draft.payment()).stream()
                .filter(undo -> isDue(draft, undo))
                .findFirst()
                .ifPresent(undo -> perform(draft, undo));
    }

    static void chase(Draft draft, Operation operation) {
        if (operation.progress() instanceof Progress.Sent sent && !draft.now().isBefore(sent.deadline())) {
            Outcomes.loseTrack(draft, operation, sent);
        } else if (operation.progress() instanceof Progress.Watched watched) {
            // The next question is booked before this one is asked, so a crash or a silent rail loses nothing.
            if (!draft.now().isBefore(watched.poll().at())) {
                draft.update(operation.with(watched.with(Schedule.of(watched).next(watched.poll(), draft.now()))));
            }
        } else {
            return;
        }
        Operation chased = draft.payment().operation(operation.id());
        if (chased.route().can().inquires()) {
            draft.call(Change.Purpose.INQUIRE, chased);
        } else if (chased.progress() instanceof Progress.Unknown && Agenda.mayResend(chased, draft.now())) {
            draft.call(Change.Purpose.RESEND, chased);
        } else if (chased.progress() instanceof Progress.Abandoned abandoned
                && draft.now().isAfter(abandoned.payableUntil())) {
            // This rail can only tell us unasked, and that is still heard after the operation has failed.
            draft.update(chased.with(new Progress.Failed(draft.now(), abandoned.failure())));
        }
    }

    /** Stops waiting for the payer. The rail is still watched, in case they pay after all. */
    static void abandonAttempt(Draft draft) {
        draft.payment().attempt().ifPresent(attempt -> {
            if (attempt.progress() instanceof Progress.AwaitingPayer(PayerAction action, Progress.Poll poll)) {
                draft.update(attempt.with(new Progress.Abandoned(
                        new Failure(FailureCode.SESSION_TIMEOUT, null), action.expiresAt(), poll)));
            }
        });
    }

    private static void perform(Draft draft, Agenda.Chore chore) {
        switch (chore) {
            case Agenda.Chase chase -> chase(draft, chase.operation());
            case Agenda.Undo undo ->
                draft.startOn(undo.operation(), undo.by(), undo.operation().amount(), null);
            case Agenda.CaptureHold capture ->
                draft.startOn(
                        draft.payment().attempt().orElseThrow(),
                        OperationKind.CAPTURE,
                        draft.payment().terms().amount(),
                        null);
            case Agenda.Expire expire -> {
                abandonAttempt(draft);
                draft.moveTo(PaymentStatus.EXPIRED, EventType.PAYMENT_EXPIRED);
            }
        }
    }

    private static boolean isDue(Draft draft, Agenda.Chore chore) {
        return !chore.at().isAfter(draft.now());
    }
}
