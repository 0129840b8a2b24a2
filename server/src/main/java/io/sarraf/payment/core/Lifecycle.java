package io.sarraf.payment.core;

import java.time.Instant;

/** Decides what a command does to a payment. It reads no clock, no database and no network. */
public final class Lifecycle {
    private Lifecycle() {}

    /** @throws Rejection if the payment's state does not allow the command */
    public static Change decide(Payment payment, Command command, Instant now) {
        var draft = new Draft(payment, now);
        switch (command) {
            case Command.Pay pay -> Requests.pay(draft, pay);
            case Command.Capture capture -> Requests.capture(draft, capture);
            case Command.Cancel cancel -> Requests.cancel(draft);
            case Command.Refund refund -> Requests.refund(draft, refund);
            case Command.Report report ->
                Outcomes.report(draft, payment.operation(report.operationId()), report.outcome());
            case Command.Finding finding -> Outcomes.find(draft, payment.operation(finding.operationId()), finding);
            case Command.Refresh refresh -> Chores.chase(draft, payment.operation(refresh.operationId()));
            case Command.Tick tick -> Chores.doNext(draft);
        }
        if (!draft.hasCall()) {
            Chores.undoWhatIsOwed(draft);
        }
        return draft.finish();
    }
}
