package io.sarraf.payment.core;

import io.sarraf.platform.error.Rejection;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Outcome;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Applies the operator's decision. It goes through the same rules as a rail's result, so it makes the same postings and
 * events.
 */
final class ResolutionRules {
    private ResolutionRules() {}

    static void resolve(ChangeDraft draft, Command.Resolve command) {
        OperatorCase operatorCase = OperatorCases.of(draft.payment()).stream()
                .filter(found -> found.subject().equals(command.subject()))
                .findFirst()
                .orElseThrow(() -> Rejection.conflict(
                        "invalid_state",
                        "There is nothing to resolve about that. The rail may have answered meanwhile."));
        if ((operatorCase.kind() == OperatorCase.Kind.OUTCOME_UNKNOWN)
                == (command.verdict() == Resolution.Verdict.SETTLED)) {
            throw Rejection.invalid(
                    "outcome",
                    operatorCase.kind() == OperatorCase.Kind.OUTCOME_UNKNOWN
                            ? "must be succeeded or failed"
                            : "must be settled");
        }
        draft.update(draft.payment()
                .cases()
                .with(new Resolution(
                        command.subject(), command.verdict(), command.reason(), command.by(), draft.now())));
        if (operatorCase.kind() == OperatorCase.Kind.PAID_OUT_UNPLANNED) {
            return;
        }
        Operation operation = draft.payment().operation(command.subject());
        if (operatorCase.kind() == OperatorCase.Kind.NOT_UNDONE) {
            operation = draft.addFollowUp(
                    operation,
                    DueWork.requiredUndo(draft.payment(), operation).orElseThrow(),
                    operation.amount(),
                    null);
        }
        String reference = Stream.of(command.railReference(), operation.railReference(), operation.id())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        OutcomeRules.apply(
                draft,
                operation,
                command.verdict() == Resolution.Verdict.FAILED
                        ? new Outcome.Declined(new Failure(FailureCode.PROCESSING_ERROR, null))
                        : new Outcome.Approved(reference));
    }
}
