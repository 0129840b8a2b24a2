package io.sarraf.rail.adapter.stripe;

import com.stripe.StripeClient;
import com.stripe.exception.StripeException;
import com.stripe.model.Charge;
import com.stripe.model.PaymentIntent;
import com.stripe.model.SetupIntent;
import com.stripe.model.StripeError;
import com.stripe.net.RequestOptions;
import com.stripe.param.CustomerCreateParams;
import com.stripe.param.PaymentIntentConfirmParams;
import com.stripe.param.PaymentIntentCreateParams;
import com.stripe.param.PaymentIntentRetrieveParams;
import com.stripe.param.PaymentMethodCreateParams;
import com.stripe.param.SetupIntentConfirmParams;
import com.stripe.param.SetupIntentCreateParams;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.method.Instrument;
import io.sarraf.vault.Card;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stripe's PaymentIntents and SetupIntents, seen as one thing: an attempt that is made, confirmed, read or canceled. */
record StripeIntents(StripeClient stripe) {
    /** The metadata by which Stripe's objects lead back to our operations. */
    static final String OPERATION = "sarraf_operation";

    private static final String CHARGE = "latest_charge";

    /** @param card what the issuer said, once there is a charge */
    record Intent(
            String status,
            @Nullable StripeError error,
            @Nullable String redirect,
            Charge.PaymentMethodDetails.@Nullable Card card) {
        static Intent of(PaymentIntent intent) {
            return new Intent(
                    intent.getStatus(),
                    intent.getLastPaymentError(),
                    Optional.ofNullable(intent.getNextAction())
                            .map(PaymentIntent.NextAction::getRedirectToUrl)
                            .map(PaymentIntent.NextAction.RedirectToUrl::getUrl)
                            .orElse(null),
                    Optional.ofNullable(intent.getLatestChargeObject())
                            .map(Charge::getPaymentMethodDetails)
                            .map(Charge.PaymentMethodDetails::getCard)
                            .orElse(null));
        }

        static Intent of(SetupIntent intent) {
            return new Intent(
                    intent.getStatus(),
                    intent.getLastSetupError(),
                    Optional.ofNullable(intent.getNextAction())
                            .map(SetupIntent.NextAction::getRedirectToUrl)
                            .map(SetupIntent.NextAction.RedirectToUrl::getUrl)
                            .orElse(null),
                    null);
        }
    }

    static RequestOptions key(RailRequest request, String step) {
        return RequestOptions.builder()
                .setIdempotencyKey(request.operationId() + "_" + step)
                .build();
    }

    String addCard(RailRequest request, Card card) throws StripeException {
        var details = PaymentMethodCreateParams.CardDetails.builder()
                .setNumber(card.number().reveal())
                .setExpMonth((long) card.expiry().getMonthValue())
                .setExpYear((long) card.expiry().getYear())
                .setCvc(card.cvc() == null ? null : card.cvc().reveal());
        return stripe.v1()
                .paymentMethods()
                .create(
                        PaymentMethodCreateParams.builder()
                                .setType(PaymentMethodCreateParams.Type.CARD)
                                .setCard(details.build())
                                .build(),
                        key(request, "card"))
                .getId();
    }

    String addCustomer(RailRequest request) throws StripeException {
        return stripe.v1()
                .customers()
                .create(
                        CustomerCreateParams.builder()
                                .putMetadata(OPERATION, request.operationId())
                                .build(),
                        key(request, "customer"))
                .getId();
    }

    /** Unconfirmed, so nothing can move yet. */
    String create(RailRequest request, String method, @Nullable String customer) throws StripeException {
        if (request.kind() == OperationKind.VERIFY) {
            return stripe.v1()
                    .setupIntents()
                    .create(
                            SetupIntentCreateParams.builder()
                                    .addPaymentMethodType("card")
                                    .setPaymentMethod(method)
                                    .setCustomer(customer)
                                    .setUsage(SetupIntentCreateParams.Usage.OFF_SESSION)
                                    .putMetadata(OPERATION, request.operationId())
                                    .build(),
                            key(request, "create"))
                    .getId();
        }
        var intent = PaymentIntentCreateParams.builder()
                .setAmount(StripeAmounts.of(request.amount(), request.currency()))
                .setCurrency(request.currency().getCurrencyCode().toLowerCase(Locale.ROOT))
                .addPaymentMethodType("card")
                .setPaymentMethod(method)
                .setCustomer(customer)
                .setCaptureMethod(
                        request.kind() == OperationKind.AUTHORIZE
                                ? PaymentIntentCreateParams.CaptureMethod.MANUAL
                                : PaymentIntentCreateParams.CaptureMethod.AUTOMATIC)
                // Stripe then waits for Sarraf after a challenge, so an abandoned tab charges nothing.
                .setConfirmationMethod(PaymentIntentCreateParams.ConfirmationMethod.MANUAL)
                .setSetupFutureUsage(
                        request.intent().startsSeries() ? PaymentIntentCreateParams.SetupFutureUsage.OFF_SESSION : null)
                .setDescription(Optional.ofNullable(request.description())
                        .map(text -> Text.cut(text, 1_000))
                        .filter(text -> !text.isBlank())
                        .orElse(null))
                .putMetadata(OPERATION, request.operationId())
                .putMetadata("sarraf_payment", request.paymentId());
        return stripe.v1()
                .paymentIntents()
                .create(intent.build(), key(request, "create"))
                .getId();
    }

    /** @param step makes the idempotency key, since an intent is confirmed once more after a challenge */
    Intent confirm(RailRequest request, String id, String step) throws StripeException {
        boolean offSession = request.intent().offSession() != null;
        String returnUrl =
                offSession ? null : request.checkout().returnUrl().get().toASCIIString();
        Map<String, Object> options = step.equals(StripeAttempts.FIRST) ? cardOptions(request) : Map.of();
        if (request.kind() == OperationKind.VERIFY) {
            return Intent.of(stripe.v1()
                    .setupIntents()
                    .confirm(
                            id,
                            SetupIntentConfirmParams.builder()
                                    .setReturnUrl(returnUrl)
                                    .putAllExtraParam(options)
                                    .build(),
                            key(request, step)));
        }
        var confirm = PaymentIntentConfirmParams.builder()
                .setReturnUrl(returnUrl)
                .putAllExtraParam(options)
                .addExpand(CHARGE);
        return Intent.of(stripe.v1()
                .paymentIntents()
                .confirm(id, (offSession ? confirm.setOffSession(true) : confirm).build(), key(request, step)));
    }

    Intent read(RailRequest request, String id) throws StripeException {
        return request.kind() == OperationKind.VERIFY
                ? Intent.of(stripe.v1().setupIntents().retrieve(id))
                : Intent.of(stripe.v1()
                        .paymentIntents()
                        .retrieve(
                                id,
                                PaymentIntentRetrieveParams.builder()
                                        .addExpand(CHARGE)
                                        .build()));
    }

    /**
     * Uses a new idempotency key each time. A cancel is safe to repeat, and an old key could replay a 500 for a day.
     */
    Intent cancel(RailRequest request, String id) throws StripeException {
        return request.kind() == OperationKind.VERIFY
                ? Intent.of(stripe.v1().setupIntents().cancel(id))
                : Intent.of(stripe.v1().paymentIntents().cancel(id));
    }

    /**
     * The 3-D Secure options, as a map because the two kinds of intent take them in different classes. Stripe cannot
     * import a 3-D Secure result that has no transaction id.
     */
    private static Map<String, Object> cardOptions(RailRequest request) {
        Instrument.Authentication proof =
                request.instrument() instanceof Instrument.ByCard card && card.isAuthenticated()
                        ? card.authentication()
                        : null;
        if (proof == null && !request.intent().authenticate()) {
            return Map.of();
        }
        return Map.of(
                "payment_method_options",
                Map.of(
                        "card",
                        proof == null || proof.dsTransactionId() == null
                                ? Map.of("request_three_d_secure", "any")
                                : Map.of(
                                        "three_d_secure",
                                        Map.of(
                                                "cryptogram",
                                                proof.cryptogram().reveal(),
                                                "electronic_commerce_indicator",
                                                proof.eci(),
                                                "transaction_id",
                                                proof.dsTransactionId(),
                                                "version",
                                                "2.2.0"))));
    }
}
