package io.sarraf.payment.core;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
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
        List<Resolution.Verdict> allowed = verdictsFor(draft.payment(), operatorCase);
        if (!allowed.contains(command.verdict())) {
            throw Rejection.invalid(
                    "outcome", allowed.stream().map(EnumNames::of).collect(Collectors.joining(" or ", "must be ", "")));
        }
        draft.update(draft.payment()
                .cases()
                .with(new Resolution(
                        command.subject(), command.verdict(), command.reason(), command.by(), draft.now())));
        if (operatorCase.kind() == OperatorCase.Kind.PAID_OUT_UNPLANNED) {
            return;
        }
        Operation operation = draft.payment().operation(command.subject());
        if (command.verdict() == Resolution.Verdict.KEPT) {
            Postings.lateMoneyKept(draft, operation);
            return;
        } else if (operatorCase.kind() == OperatorCase.Kind.NOT_UNDONE) {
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

    private static List<Resolution.Verdict> verdictsFor(Payment payment, OperatorCase operatorCase) {
        return switch (operatorCase.kind()) {
            case OUTCOME_UNKNOWN -> List.of(Resolution.Verdict.SUCCEEDED, Resolution.Verdict.FAILED);
            case NOT_UNDONE ->
                DueWork.requiredUndo(payment, payment.operation(operatorCase.subject()))
                                        .orElseThrow()
                                == OperationKind.RETURN
                        ? List.of(Resolution.Verdict.SETTLED, Resolution.Verdict.KEPT)
                        : List.of(Resolution.Verdict.SETTLED);
            case PAID_OUT_UNPLANNED -> List.of(Resolution.Verdict.SETTLED);
        };
    }
}
