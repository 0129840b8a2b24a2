package io.sarraf.web.checkout;

import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.MethodType;
import io.sarraf.web.page.OrderSummary;
import io.sarraf.web.page.QrImage;
import io.sarraf.web.page.SubmittedForm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The main content of a checkout page. A page shows exactly one screen. */
public sealed interface Screen {
    /**
     * The form of one payment method.
     *
     * @param fixed the saved card or the alias that a mandate names, shown in place of the fields
     * @param alias an alias that is filled in for the payer
     * @param unfinished the URL at which the payer can continue an attempt that they have started at their bank
     */
    record Choose(
            MethodType method,
            List<Institution> institutions,
            @Nullable String fixed,
            @Nullable String alias,
            SubmittedForm form,
            String formId,
            @Nullable FailureCode declined,
            @Nullable String unfinished)
            implements Screen {}

    record EnterCode(
            String operationId,
            Attempt.Interaction interaction,
            String sentTo,
            OrderSummary.Countdown timeLeft,
            SubmittedForm form,
            @Nullable String notice,
            @Nullable String changeUrl)
            implements Screen {}

    /** @param appLink opens the payment app, for a payer who sees the code on the same phone that would scan it */
    record Scan(MethodType method, QrImage image, @Nullable String appLink, OrderSummary.Countdown timeLeft)
            implements Screen {}

    record Transfer(PayerAction.Instructions instructions) implements Screen {}

    /** The payer must continue on the provider's site. */
    record AtProvider(String url, boolean newWindow) implements Screen {}

    record ApproveInApp(String sentTo, OrderSummary.Countdown timeLeft) implements Screen {}

    record Confirming(boolean account) implements Screen {}

    /** @param note the message key of an extra sentence */
    record Receipt(
            String title,
            @Nullable String note,
            List<Line> lines,
            @Nullable String returnUrl) implements Screen {}

    record Ended(
            PaymentStatus status,
            @Nullable FailureCode reason,
            @Nullable String note,
            @Nullable String returnUrl) implements Screen {}

    /** Shown in place of a form that would be refused. */
    record Refused(Payments.Obstacle obstacle) implements Screen {}

    record Line(String label, String value) {}

    /**
     * Whether the screen can change while the payer does nothing. A page that shows a form does not poll the server.
     */
    default boolean waits() {
        return this instanceof Scan
                || this instanceof Transfer
                || this instanceof AtProvider
                || this instanceof ApproveInApp
                || this instanceof Confirming;
    }
}
