package io.sarraf.web.checkout;

import static java.util.Objects.requireNonNull;

import io.sarraf.merchant.Merchant;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.core.Progress;
import io.sarraf.payment.view.FailureView;
import io.sarraf.platform.Json;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.CardSummary;
import io.sarraf.web.page.Messages;
import io.sarraf.web.page.PageRequest;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the screen for a payment that has been decided, whether it was paid or not. */
final class Receipts {
    /** Set on the URL when the payer has tried to pay a payment that another tab had paid. */
    static final String ALREADY_PAID = "already";

    private record Result(
            String id,
            PaymentStatus status,
            boolean paid,
            @Nullable FailureView failure) {}

    private Receipts() {}

    static Screen of(
            PageRequest request, Payment payment, Messages messages, Merchant merchant, ReturnUrls returnUrls) {
        String returnUrl = returnUrls.of(payment).map(URI::toString).orElse(null);
        boolean lateMoney = payment.attempts().stream().anyMatch(Operation::isLate);
        if (!payment.status().isPaid()) {
            boolean held = payment.attempt().filter(Operation::hasSucceeded).isPresent();
            FailureCode reason = payment.status() == PaymentStatus.FAILED
                    ? payment.failure().map(Failure::code).orElse(null)
                    : null;
            return new Screen.Ended(
                    payment.status(),
                    reason,
                    lateMoney
                            ? "note.late_money"
                            : held
                                    ? "note.hold_released"
                                    : mayStillArrive(payment) ? "note.may_arrive" : "note.not_charged",
                    returnUrl);
        }
        boolean already = request.query().text(ALREADY_PAID).value().isPresent();
        boolean held = payment.status() == PaymentStatus.AUTHORIZED;
        String title = already
                ? "receipt.already_paid"
                : held
                        ? "receipt.authorized"
                        : payment.status() == PaymentStatus.REFUNDED ? "receipt.refunded" : "receipt.paid";
        return new Screen.Receipt(
                title,
                lateMoney ? "note.late_money" : already ? "note.charged_once" : held ? "note.held" : null,
                lines(payment, messages, merchant),
                returnUrl);
    }

    /** Money that the payer sends themselves, such as a transfer, can still arrive after we have stopped waiting. */
    private static boolean mayStillArrive(Payment payment) {
        return payment.attempts().stream()
                .filter(attempt -> attempt.progress() instanceof Progress.Abandoned)
                .map(attempt -> requireNonNull(attempt.attempt()).method().type())
                .anyMatch(method -> !method.isCard() && method != MethodType.BANK_ACCOUNT);
    }

    private static List<Screen.Line> lines(Payment payment, Messages messages, Merchant merchant) {
        PaymentTerms terms = payment.terms();
        Operation attempt = payment.attempt().orElseThrow();
        List<Screen.Line> lines = new ArrayList<>();
        lines.add(new Screen.Line("receipt.to", merchant.name()));
        lines.add(new Screen.Line(
                "receipt.amount", messages.amount(payment.capturedOrRequestedAmount(), terms.currency())));
        if (payment.amountRefunded() > 0) {
            lines.add(new Screen.Line(
                    "receipt.refunded_amount", messages.amount(payment.amountRefunded(), terms.currency())));
        }
        lines.add(new Screen.Line(
                "receipt.method", describe(requireNonNull(attempt.attempt()).method(), messages)));
        lines.add(new Screen.Line(
                "receipt.date", messages.time(attempt.succeededAt().orElseThrow())));
        if (terms.reference() != null) {
            lines.add(new Screen.Line("receipt.reference", terms.reference()));
        }
        lines.add(new Screen.Line("receipt.id", payment.id()));
        return lines;
    }

    static String describe(CardSummary card) {
        return (card.brand().label() + " •••• " + card.last4()).strip();
    }

    static String describe(PaymentMethod method, Messages messages) {
        if (method.card() != null) {
            return describe(method.card());
        }
        return method.account() != null
                ? method.account().institutionName() + " •••• "
                        + method.account().last4()
                : messages.get("method." + EnumNames.of(method.type()));
    }

    /** The JSON that is sent to a merchant's modal. Null while the payment is undecided. */
    static @Nullable String result(Payment payment) {
        return payment.status().isUndecided()
                ? null
                : Json.publish(new Result(
                        payment.id(),
                        payment.status(),
                        payment.status().isPaid(),
                        payment.failure()
                                .map(failure -> FailureView.of(
                                        new Failure(failure.code().forPayer(), null)))
                                .orElse(null)));
    }
}
