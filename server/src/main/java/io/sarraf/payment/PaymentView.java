package io.sarraf.payment;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Journey;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.Terms;
import io.sarraf.platform.text.Language;
import io.sarraf.rail.CardResult;
import io.sarraf.rail.MethodType;
import io.sarraf.rail.PayerAction;
import io.sarraf.vault.CardSummary;
import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A payment as the API and events show it. Events store this form, so a field is never renamed or removed. */
public record PaymentView(
        String id,
        PaymentStatus status,
        boolean livemode,
        long amount,
        String currency,
        long amountCaptured,
        long amountRefunded,
        long fee,
        Terms.CaptureMethod captureMethod,
        @Nullable Instant captureAt,
        boolean capturePending,
        @Nullable String reference,
        @Nullable String description,
        @Nullable String customerEmail,
        @Nullable Method paymentMethod,
        @Nullable NextAction nextAction,
        @Nullable FailureView failure,
        @Nullable URI checkoutUrl,
        @Nullable String clientSecret,
        @Nullable URI returnUrl,
        @Nullable URI cancelUrl,
        @Nullable URI webhookUrl,
        @Nullable Language locale,
        @Nullable String paymentLink,
        @JsonRawValue String metadata,
        @Nullable Instant expiresAt,
        Instant createdAt) {
    public record Method(
            MethodType type,
            @Nullable CardSummary card,
            PaymentMethod.@Nullable AccountSummary account,
            @JsonProperty("three_d_secure") CardResult.@Nullable Flow threeDSecure) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record NextAction(
            String type,
            @Nullable URI redirectUrl,
            @Nullable String qrPayload,
            PayerAction.@Nullable Instructions instructions,
            Instant expiresAt) {}

    public static PaymentView of(Payment payment, PayerLinks links) {
        return of(payment, links, payment.involvesPayer());
    }

    /** Events are copied into logs and queues, so they leave out the link to the checkout. */
    static PaymentView forEvent(Payment payment, PayerLinks links) {
        return of(payment, links, false);
    }

    private static PaymentView of(Payment payment, PayerLinks links, boolean withCheckout) {
        Terms terms = payment.terms();
        Journey journey = terms.journey();
        return new PaymentView(
                payment.id(),
                payment.status(),
                payment.tenant().livemode(),
                terms.amount(),
                terms.currency().getCurrencyCode(),
                payment.amountCaptured(),
                payment.amountRefunded(),
                payment.fee(),
                terms.captureMethod(),
                payment.captureAt().orElse(null),
                payment.isBeingCaptured(),
                terms.reference(),
                terms.description(),
                terms.customerEmail(),
                method(payment),
                nextAction(payment, links),
                payment.failure().map(FailureView::of).orElse(null),
                withCheckout ? links.checkout(payment) : null,
                withCheckout ? links.clientSecret(payment) : null,
                journey.returnUrl(),
                journey.cancelUrl(),
                terms.webhookUrl(),
                journey.language(),
                journey.linkId(),
                terms.metadata(),
                payment.expiresAt().orElse(null),
                payment.createdAt());
    }

    private static @Nullable Method method(Payment payment) {
        Attempt attempt = payment.attempt().map(Operation::attempt).orElse(null);
        if (attempt == null) {
            return payment.terms().journey().start() == Journey.Start.ACCOUNT_PAGE
                    ? new Method(MethodType.BANK_ACCOUNT, null, null, null)
                    : null;
        }
        PaymentMethod method = attempt.method();
        return new Method(
                method.type(),
                method.card(),
                method.account(),
                attempt.result() == null ? null : attempt.result().threeDSecure());
    }

    private static @Nullable NextAction nextAction(Payment payment, PayerLinks links) {
        if (payment.status() != PaymentStatus.REQUIRES_ACTION) {
            return null;
        }
        PayerAction action = payment.attempt().flatMap(Operation::awaitedAction).orElse(null);
        Instant expiresAt = action == null ? payment.expiresAt().orElseThrow() : action.expiresAt();
        return switch (action) {
            case PayerAction.ThreeDSecure challenge ->
                new NextAction("redirect_to_3ds", challenge.url(), null, null, expiresAt);
            case PayerAction.Redirect redirect -> new NextAction("redirect", redirect.url(), null, null, expiresAt);
            case PayerAction.Scan scan -> new NextAction("display_qr", null, scan.payload(), null, expiresAt);
            case PayerAction.Transfer transfer ->
                new NextAction("bank_transfer", null, null, transfer.instructions(), expiresAt);
            // The account and the code are both typed on our page, out of the merchant's sight.
            case PayerAction.EnterCode code ->
                new NextAction("enter_otp", links.checkout(payment), null, null, expiresAt);
            case null -> new NextAction("enter_otp", links.checkout(payment), null, null, expiresAt);
        };
    }
}
