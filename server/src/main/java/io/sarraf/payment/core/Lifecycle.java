package io.sarraf.payment.core;

import java.time.Instant;

/** Decides what a command does to a payment. It reads no clock, no database and no network. */
public final class Lifecycle {
    private Lifecycle() {}

    /** @throws Rejection if the payment's state does not allow the command */
    public static Change decide(Payment payment, Command command, Instant now) {
        var draft = new Draft(payment, now);
        switch (command) {
            case Command.Open open -> Attempts.open(draft);
            case Command.Pay pay -> Attempts.start(draft, pay);
            case Command.Reroute reroute -> Attempts.reroute(draft, payment.operation(reroute.operationId()), reroute);
            case Command.Step step -> Attempts.step(draft, payment.operation(step.operationId()), step);
            case Command.GiveUp giveUp -> Requests.giveUp(draft);
            case Command.Capture capture -> Requests.capture(draft, capture);
            case Command.Cancel cancel -> Requests.cancel(draft);
            case Command.Refund refund -> Requests.refund(draft, refund);
            case Command.Report report -> Outcomes.hear(draft, payment.operation(report.operationId()), report);
            case Command.Finding finding -> Outcomes.find(draft, payment.operation(finding.operationId()), finding);
            case Command.Refresh refresh -> Chores.chase(draft, payment.operation(refresh.operationId()));
            case Command.OpenDispute claim -> Disputing.open(draft, claim);
            case Command.MoveDispute move -> Disputing.move(draft, move);
            case Command.Resolve resolve -> Resolving.resolve(draft, resolve);
            case Command.Tick tick -> Chores.doNext(draft);
        }
        if (!draft.hasCall()) {
            Chores.undoWhatIsOwed(draft);
        }
        return draft.finish();
    }
}
