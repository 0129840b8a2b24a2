package io.sarraf.payment.core;

import io.sarraf.rail.OperationKind;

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
            draft.call(new Change.Inquire(chased.id()));
        } else if (chased.progress() instanceof Progress.Unknown && Agenda.mayResend(chased, draft.now())) {
            draft.call(new Change.Resend(chased.id()));
        } else if (chased.progress() instanceof Progress.Abandoned abandoned
                && draft.now().isAfter(abandoned.payableUntil())) {
            // This rail can only tell us unasked, and that is still heard after the operation has failed.
            draft.update(chased.with(new Progress.Failed(draft.now(), abandoned.failure())));
        }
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
            case Agenda.Expire expire -> Attempts.expire(draft);
        }
    }

    private static boolean isDue(Draft draft, Agenda.Chore chore) {
        return !chore.at().isAfter(draft.now());
    }
}
