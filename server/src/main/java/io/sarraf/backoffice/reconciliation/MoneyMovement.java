package io.sarraf.backoffice.reconciliation;

import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.rail.OperationKind;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Money that moved at a rail according to Sarraf's records. The rail's settlement file should list it. */
record MoneyMovement(
        Payment payment, String id, FileLine.Type type, long amount, String rail, List<String> references) {
    static Stream<MoneyMovement> of(Payment payment) {
        List<String> ofPayment = Stream.of(
                        Stream.of(payment.id()),
                        Stream.ofNullable(payment.terms().reference()),
                        payment.attempts().stream().map(Operation::railReference),
                        payment.charge().stream().map(Operation::railReference))
                .flatMap(names -> names)
                .filter(Objects::nonNull)
                .toList();
        BiFunction<String, @Nullable String, List<String>> names = (id, railReference) -> Stream.concat(
                        Stream.of(id, railReference).filter(Objects::nonNull), ofPayment.stream())
                .distinct()
                .toList();
        return Stream.concat(
                payment.operations().stream()
                        .filter(operation -> operation.hasSucceeded() || operation.isLate())
                        .flatMap(operation -> typeOf(operation.kind()).stream()
                                .map(type -> new MoneyMovement(
                                        payment,
                                        operation.id(),
                                        type,
                                        operation.amount(),
                                        operation.route().account(),
                                        names.apply(operation.id(), operation.railReference())))),
                payment.cases().disputes().stream()
                        .map(dispute -> new MoneyMovement(
                                payment,
                                dispute.id(),
                                FileLine.Type.DISPUTE,
                                dispute.amount(),
                                payment.charge().orElseThrow().route().account(),
                                names.apply(dispute.id(), dispute.railReference()))));
    }

    boolean agreesWith(FileLine line) {
        return amount == line.amount() && payment.terms().currency().equals(line.currency());
    }

    private static Optional<FileLine.Type> typeOf(OperationKind kind) {
        return switch (kind) {
            case SALE, CAPTURE -> Optional.of(FileLine.Type.PAYMENT);
            case REFUND, RETURN -> Optional.of(FileLine.Type.REFUND);
            case AUTHORIZE, VERIFY, VOID, REVERSAL -> Optional.empty();
        };
    }
}
