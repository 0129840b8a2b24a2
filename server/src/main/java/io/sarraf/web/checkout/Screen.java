package io.sarraf.web.checkout;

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

/** The one thing that a checkout page shows. */
public sealed interface Screen {
    /**
     * The form of one method.
     *
     * @param fixed the saved card or the alias that a mandate names, shown in place of the fields
     * @param alias filled in for the payer
     * @param unfinished where the payer can go on with an attempt that they have started at their bank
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

    /** @param appLink opens the payer's app, where they are on the phone that would do the scanning */
    record Scan(MethodType method, QrImage image, @Nullable String appLink, OrderSummary.Countdown timeLeft)
            implements Screen {}

    record Transfer(PayerAction.Instructions instructions) implements Screen {}

    /** The payer is expected at another site. */
    record AtProvider(String url, boolean newWindow) implements Screen {}

    record ApproveInApp(String sentTo, OrderSummary.Countdown timeLeft) implements Screen {}

    record Confirming(boolean account) implements Screen {}

    /** @param note the key of a further sentence */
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

    record Line(String label, String value) {}

    /** Whether it can change while the payer does nothing. Nothing is asked of the server while a form is shown. */
    default boolean waits() {
        return this instanceof Scan
                || this instanceof Transfer
                || this instanceof AtProvider
                || this instanceof ApproveInApp
                || this instanceof Confirming;
    }
}
