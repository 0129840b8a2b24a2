package io.sarraf.app.cli;

import io.sarraf.client.model.Card;
import io.sarraf.client.model.Failure;
import io.sarraf.client.model.NextAction;
import io.sarraf.client.model.Payment;
import io.sarraf.client.model.PaymentMethod;
import io.sarraf.client.model.PaymentStatus;
import io.sarraf.client.model.Refund;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Formats payments and refunds as text for people to read. */
final class PaymentTables {
    private PaymentTables() {}

    static TextTable list(List<Payment> payments) {
        return TextTable.of(
                payments,
                (table, payment) -> table.row(
                        payment.id(),
                        payment.json().text("status"),
                        AmountFormat.format(payment.amount(), payment.currency()),
                        method(payment),
                        payment.reference(),
                        payment.createdAt()),
                "ID",
                "STATUS",
                "AMOUNT",
                "METHOD",
                "REFERENCE",
                "CREATED");
    }

    static String one(Payment payment) {
        NextAction action = payment.nextAction();
        TextTable fields = new TextTable()
                .field("Payment", payment.id() + (payment.livemode() ? "" : " (test)"))
                .field(
                        "Status",
                        payment.json().text("status") + (payment.capturePending() ? ", with a capture under way" : ""))
                .field("Amount", AmountFormat.format(payment.amount(), payment.currency()))
                .field("Captured", unlessZero(payment.amountCaptured(), payment))
                .field("Refunded", unlessZero(payment.amountRefunded(), payment))
                .field("Fee", unlessZero(payment.fee(), payment))
                .field("Method", method(payment))
                .field("Failure", failure(payment.failure()))
                .field("Reference", payment.reference())
                .field("Description", payment.description())
                .field(
                        "Pay at",
                        payment.status() == PaymentStatus.PENDING || action != null ? payment.checkoutUrl() : null)
                .field("Expires", payment.expiresAt())
                .field("Created", payment.createdAt());
        String gap = System.lineSeparator().repeat(2);
        return fields
                + (payment.events().isEmpty()
                        ? ""
                        : gap
                                + TextTable.of(
                                        payment.events(),
                                        (table, event) -> table.row(
                                                event.createdAt(), event.json().text("type")),
                                        "TIME",
                                        "EVENT"))
                + (payment.operations().isEmpty()
                        ? ""
                        : gap
                                + TextTable.of(
                                        payment.operations(),
                                        (table, call) -> table.row(
                                                call.createdAt(),
                                                call.kind(),
                                                call.status(),
                                                AmountFormat.format(call.amount(), payment.currency()),
                                                call.rail(),
                                                call.railReason()),
                                        "TIME",
                                        "CALL",
                                        "RESULT",
                                        "AMOUNT",
                                        "RAIL",
                                        "WHY"));
    }

    static String refund(Refund refund) {
        return new TextTable()
                .field("Refund", refund.id())
                .field("Status", refund.status())
                .field("Amount", AmountFormat.format(refund.amount(), refund.currency()))
                .field("Failure", failure(refund.failure()))
                .field("Payment", refund.paymentId())
                .toString();
    }

    private static @Nullable String method(Payment payment) {
        PaymentMethod method = payment.paymentMethod();
        Card card = method == null ? null : method.card();
        return card != null
                ? TextTable.text(card.brand()) + " " + card.last4()
                : method == null ? null : method.json().text("type");
    }

    private static @Nullable String failure(@Nullable Failure failure) {
        return failure == null ? null : failure.json().text("code") + ": " + failure.message();
    }

    private static @Nullable String unlessZero(long amount, Payment payment) {
        return amount == 0 ? null : AmountFormat.format(amount, payment.currency());
    }
}
