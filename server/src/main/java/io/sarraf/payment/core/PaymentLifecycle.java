package io.sarraf.payment.core;

import java.time.Instant;

/** Decides what a command does to a payment. It reads no clock, no database and no network. */
public final class PaymentLifecycle {
    private PaymentLifecycle() {}

    /** @throws Rejection if the payment's state does not allow the command */
    public static Change decide(Payment payment, Command command, Instant now) {
        var draft = new ChangeDraft(payment, now);
        switch (command) {
            case Command.Open open -> AttemptRules.open(draft);
            case Command.StartAttempt start -> AttemptRules.start(draft, start);
            case Command.Reroute reroute ->
                AttemptRules.reroute(draft, payment.operation(reroute.operationId()), reroute);
            case Command.SubmitPayerStep step ->
                AttemptRules.submitPayerStep(draft, payment.operation(step.operationId()), step);
            case Command.CancelByPayer cancel -> RequestRules.cancelByPayer(draft);
            case Command.Capture capture -> RequestRules.capture(draft, capture);
            case Command.Cancel cancel -> RequestRules.cancel(draft);
            case Command.Refund refund -> RequestRules.refund(draft, refund);
            case Command.RecordOutcome report ->
                OutcomeRules.applyReported(draft, payment.operation(report.operationId()), report);
            case Command.RecordInquiry inquiry ->
                OutcomeRules.applyInquiry(draft, payment.operation(inquiry.operationId()), inquiry);
            case Command.Inquire inquire -> DueWorkRunner.checkOutcome(draft, payment.operation(inquire.operationId()));
            case Command.OpenDispute claim -> DisputeRules.open(draft, claim);
            case Command.ChangeDisputeStatus change -> DisputeRules.changeStatus(draft, change);
            case Command.AcceptDispute accept -> DisputeRules.accept(draft, accept);
            case Command.Resolve resolve -> ResolutionRules.resolve(draft, resolve);
            case Command.RunDueWork run -> DueWorkRunner.runNext(draft);
        }
        if (!draft.hasCall()) {
            DueWorkRunner.startDueUndo(draft);
        }
        return draft.finish();
    }
}
