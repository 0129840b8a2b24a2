package io.sarraf.payment.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.text.Language;
import io.sarraf.rail.Approval;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.method.AccountSummary;
import io.sarraf.rail.method.MethodType;
import io.sarraf.risk.RiskAssessment;
import io.sarraf.vault.CardSummary;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A payment as the API and events show it. Events store this form, so a field is never renamed or removed. */
@WithBuilder
public record PaymentView(
        String id,
        PaymentStatus status,
        boolean livemode,
        long amount,
        String currency,
        long amountCaptured,
        long amountRefunded,
        long amountDisputed,
        long fee,
        PaymentTerms.CaptureMethod captureMethod,
        @Nullable Instant captureAt,
        boolean capturePending,
        @Nullable String reference,
        @Nullable String description,
        @Nullable String customer,
        @Nullable String customerEmail,
        @Nullable Method paymentMethod,
        @Nullable NextAction nextAction,
        @Nullable FailureView failure,
        @Nullable RiskView risk,
        List<SplitView> splits,
        OffSession.@Nullable Kind offSessionType,
        @Nullable String mandate,
        @Nullable URI checkoutUrl,
        @Nullable String clientSecret,
        @Nullable URI returnUrl,
        @Nullable URI cancelUrl,
        @Nullable URI errorUrl,
        @Nullable URI webhookUrl,
        @Nullable Language locale,
        @Nullable String paymentLink,
        @JsonRawValue String metadata,
        @Nullable Instant expiresAt,
        Instant createdAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RefundView refund,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable DisputeView dispute) {
    /** @param id the id of the saved card, if there is one */
    public record Method(
            MethodType type,
            @Nullable String id,
            @Nullable CardSummary card,
            @Nullable String fingerprint,
            PaymentMethod.@Nullable Wallet networkToken,
            @Nullable AccountSummary account,
            @JsonProperty("three_d_secure") Approval.@Nullable Flow threeDSecure,
            Approval.@Nullable Transfer transfer,
            @Nullable String authCode) {
        public static Method of(PaymentMethod method, @Nullable String id, @Nullable Approval result) {
            return new Method(
                    method.type(),
                    id,
                    method.card(),
                    method.fingerprint(),
                    method.wallet(),
                    method.account(),
                    result == null ? null : result.threeDSecure(),
                    result == null ? null : result.transfer(),
                    result == null ? null : result.authCode());
        }
    }

    public record RiskView(int score, RiskAssessment.Verdict verdict, List<RiskAssessment.Reason> reasons) {}

    public record SplitView(
            String vendor, long amount, @Nullable Integer shareBps, long amountCaptured, long amountRefunded) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record NextAction(
            String type,
            @Nullable URI redirectUrl,
            @Nullable String qrPayload,
            PayerAction.@Nullable Instructions instructions,
            Instant expiresAt) {}

    public static PaymentView of(Payment payment, PayerLinks links) {
        return of(payment, null, null, links, payment.involvesPayer());
    }

    /**
     * Events are copied into logs and queues, so they leave out the link to the checkout.
     *
     * @param refund the refund that the event is about, if any
     * @param dispute the dispute that the event is about, if any
     */
    public static PaymentView forEvent(
            Payment payment, @Nullable RefundView refund, @Nullable DisputeView dispute, PayerLinks links) {
        return of(payment, refund, dispute, links, false);
    }

    private static PaymentView of(
            Payment payment,
            @Nullable RefundView refund,
            @Nullable DisputeView dispute,
            PayerLinks links,
            boolean withCheckout) {
        PaymentTerms terms = payment.terms();
        CheckoutOptions checkout = terms.checkout();
        return PaymentViewBuilder.builder()
                .id(payment.id())
                .status(payment.status())
                .livemode(payment.tenant().livemode())
                .amount(terms.amount())
                .currency(terms.currency().getCurrencyCode())
                .amountCaptured(payment.amountCaptured())
                .amountRefunded(payment.amountRefunded())
                .amountDisputed(payment.cases().amountDisputed())
                .fee(payment.fee())
                .captureMethod(terms.captureMethod())
                .capturePending(payment.isBeingCaptured())
                .splits(terms.splits().stream()
                        .map(split -> new SplitView(
                                split.vendor(),
                                split.of(terms.amount()),
                                split.shareBps(),
                                split.captured(payment),
                                split.refunded(payment, payment.amountRefunded())))
                        .toList())
                .metadata(terms.metadata())
                .createdAt(payment.createdAt())
                .captureAt(payment.captureAt().orElse(null))
                .reference(terms.reference())
                .description(terms.description())
                .customer(terms.onFile().customerId())
                .customerEmail(terms.customerEmail())
                .paymentMethod(method(payment))
                .nextAction(nextAction(payment, links))
                .failure(payment.failure().map(FailureView::of).orElse(null))
                .risk(payment.attempt()
                        .map(Operation::attempt)
                        .map(Attempt::risk)
                        .map(risk -> new RiskView(risk.score(), risk.verdict(), risk.reasons()))
                        .orElse(null))
                .offSessionType(Optional.ofNullable(terms.onFile().offSession())
                        .map(OffSession::kind)
                        .orElse(null))
                .mandate(terms.onFile().mandateId())
                .checkoutUrl(withCheckout ? links.checkout(payment) : null)
                .clientSecret(withCheckout ? links.clientSecret(payment) : null)
                .returnUrl(checkout.returnUrl())
                .cancelUrl(checkout.cancelUrl())
                .errorUrl(checkout.errorUrl())
                .webhookUrl(terms.webhookUrl())
                .locale(checkout.language())
                .paymentLink(checkout.linkId())
                .expiresAt(payment.expiresAt().orElse(null))
                .refund(refund)
                .dispute(dispute)
                .build();
    }

    private static @Nullable Method method(Payment payment) {
        Attempt attempt = payment.attempt().map(Operation::attempt).orElse(null);
        if (attempt == null) {
            return payment.terms().checkout().start() == CheckoutOptions.Start.ACCOUNT_PAGE
                    ? new Method(MethodType.BANK_ACCOUNT, null, null, null, null, null, null, null, null)
                    : null;
        }
        return Method.of(attempt.method(), payment.savedCardId().orElse(null), attempt.result());
    }

    private static @Nullable NextAction nextAction(Payment payment, PayerLinks links) {
        if (payment.status() != PaymentStatus.REQUIRES_ACTION) {
            return null;
        }
        PayerAction action = payment.awaitedAction().orElse(null);
        Instant expiresAt = action == null ? payment.expiresAt().orElseThrow() : action.expiresAt();
        return switch (action) {
            case PayerAction.ThreeDSecure challenge ->
                new NextAction("redirect_to_3ds", challenge.url(), null, null, expiresAt);
            case PayerAction.Redirect redirect -> new NextAction("redirect", redirect.url(), null, null, expiresAt);
            case PayerAction.Scan scan -> new NextAction("display_qr", null, scan.payload(), null, expiresAt);
            case PayerAction.Transfer transfer ->
                new NextAction("bank_transfer", null, null, transfer.instructions(), expiresAt);
            // The payer types the account and the code on our page, so the merchant sees neither.
            case PayerAction.ApproveInApp push ->
                new NextAction("enter_otp", links.checkout(payment), null, null, expiresAt);
            case PayerAction.EnterCode code ->
                new NextAction("enter_otp", links.checkout(payment), null, null, expiresAt);
            case null -> new NextAction("enter_otp", links.checkout(payment), null, null, expiresAt);
        };
    }
}
