package io.sarraf.web.compat.evonet;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.sarraf.customer.Customers;
import io.sarraf.customer.SavedCard;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.CredentialOnFile;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.platform.Json;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.money.Amounts;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.PayerAction;
import io.sarraf.web.compat.CamelCase;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.PaymentEvent;
import io.sarraf.web.compat.TenantIds;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Evonet's answers and notifications, which have the same format. */
record EvonetViews(CompatServices services) {
    @CamelCase
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Body(
            @Nullable String eventCode,
            @Nullable Action action,
            @Nullable Authentication authentication,
            Part payment,
            @Nullable Part capture,
            @Nullable Part refund,
            @Nullable Part cancel,
            Method paymentMethod,
            @Nullable String metadata,
            EvonetResults.@Nullable Result result) {}

    @CamelCase
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Part(
            String status,
            GatewayInfo evoTransInfo,
            MerchantInfo merchantTransInfo,
            @Nullable Psp pspTransInfo,
            Amount transAmount,
            @Nullable String failureCode,
            @Nullable String failureReason,
            @Nullable String pspFailureCode) {}

    record GatewayInfo(
            @JsonProperty("evoTransID") String id,
            @JsonProperty("evoTransTime") String time) {}

    @CamelCase
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record MerchantInfo(
            @JsonProperty("merchantTransID") @Nullable String id,
            @Nullable String merchantTransTime,
            @Nullable String merchantOrderReference) {}

    @CamelCase
    record Psp(String retrievalReferenceNum) {}

    record Amount(String currency, String value) {}

    @CamelCase
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Action(
            String type,
            @JsonProperty("threeDSData") @Nullable Link challenge,
            @Nullable Link redirectData) {}

    record Link(String method, URI url) {}

    @CamelCase
    record Authentication(boolean liabilityShift, String type) {}

    @CamelCase
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Method(
            @Nullable CardInfo card,
            @JsonProperty("e-wallet") @Nullable Wallet wallet,
            @JsonProperty("isNetworkToken") boolean networkToken,
            @Nullable String paymentMethodVariant,
            @Nullable String recurringReference,
            @Nullable Token token) {}

    @CamelCase
    record CardInfo(String first6No, String last4No, String paymentBrand) {}

    @CamelCase
    record Wallet(String paymentBrand) {}

    @CamelCase
    record Token(
            String value,
            String status,
            @Nullable String fingerprint,
            @Nullable String userReference,
            String createTime,
            String updateTime) {}

    Answer answer(Payment payment, @Nullable Failure failure) {
        return Answer.ok(body(
                null,
                payment,
                payment.status(),
                "",
                null,
                echoedFieldsOf(payment),
                failure == null ? EvonetResults.SUCCESS : EvonetResults.declined(failure)));
    }

    /** @param operation null for a cancellation, which is final at once */
    Answer answer(Payment payment, String kind, @Nullable Operation operation, EchoedFields echoed) {
        return Answer.ok(body(
                null,
                payment,
                payment.status(),
                kind,
                operation,
                echoed,
                Optional.ofNullable(operation)
                        .flatMap(Operation::failure)
                        .map(EvonetResults::declined)
                        .orElse(EvonetResults.SUCCESS)));
    }

    /** @param kind {@code capture}, {@code refund}, {@code cancel}, or empty for the payment itself */
    Body notification(String eventCode, PaymentEvent paymentEvent, String kind) {
        Payment payment = paymentEvent.payment();
        Operation operation = paymentEvent.operation();
        EchoedFields echoed = kind.isEmpty()
                ? echoedFieldsOf(payment)
                : requestFor(payment, operation == null ? Evonet.CANCEL : operation.id())
                        .orElse(EchoedFields.NONE);
        return body(eventCode, payment, paymentEvent.status(), kind, operation, echoed, null);
    }

    Optional<EchoedFields> requestFor(Payment payment, String subject) {
        return services.references()
                .findBySubject(payment.tenant(), Evonet.NAME, payment.id(), subject)
                .map(reservation -> Json.load(reservation.memo(), EchoedFields.class));
    }

    private Body body(
            @Nullable String eventCode,
            Payment payment,
            PaymentStatus status,
            String kind,
            @Nullable Operation operation,
            EchoedFields echoed,
            EvonetResults.@Nullable Result result) {
        Optional<Operation> attempt = payment.attempt();
        boolean challenged = attempt.flatMap(Operation::interaction)
                .filter(interaction -> interaction.action() instanceof PayerAction.ThreeDSecure)
                .isPresent();
        boolean shifted = attempt.map(Operation::attempt)
                .map(Attempt::result)
                .map(Approval::threeDSecure)
                .isPresent();
        Action action = services.payerUrl(payment)
                .filter(url -> eventCode == null)
                .map(url -> new Link("GET", url))
                .map(link ->
                        challenged ? new Action("threeDSRedirect", link, null) : new Action("redirectUser", null, link))
                .orElse(null);
        EchoedFields own = echoedFieldsOf(payment);
        Failure failure = status.isPaid() ? null : payment.failure().orElse(null);
        Part whole = part(
                payment,
                status(status, challenged, failure),
                payment.id(),
                payment.createdAt(),
                new MerchantInfo(payment.terms().reference(), own.merchantTransTime(), own.merchantOrderReference()),
                attempt.map(Operation::railReference).orElse(null),
                payment.terms().amount(),
                failure);
        var merchantInfo =
                new MerchantInfo(echoed.merchantTransId(), echoed.merchantTransTime(), echoed.merchantOrderReference());
        Part request = operation == null
                ? part(
                        payment,
                        "cancel_successed",
                        payment.id(),
                        payment.createdAt(),
                        merchantInfo,
                        null,
                        payment.terms().amount(),
                        null)
                : part(
                        payment,
                        kind
                                + (operation.isOpen()
                                        ? "_pending"
                                        : operation.hasSucceeded() ? "_successed" : "_declined"),
                        operation.id(),
                        operation.startedAt(),
                        merchantInfo,
                        operation.railReference(),
                        operation.amount(),
                        operation.failure().orElse(null));
        return new Body(
                eventCode,
                action,
                challenged || shifted ? new Authentication(shifted, "threeDSPage") : null,
                whole,
                kind.equals("capture") ? request : null,
                kind.equals("refund") ? request : null,
                kind.equals(Evonet.CANCEL) ? request : null,
                method(payment, own),
                echoed.metadata(),
                result);
    }

    private static String status(PaymentStatus status, boolean challenged, @Nullable Failure failure) {
        return switch (status) {
            case PENDING, PROCESSING -> "auth_pending";
            case REQUIRES_ACTION -> challenged ? "verify_pending" : "auth_pending";
            case AUTHORIZED -> "authorized";
            case CAPTURED, PARTIALLY_REFUNDED, REFUNDED, VERIFIED -> "captured";
            case CANCELED -> "cancelled";
            case FAILED, EXPIRED ->
                failure == null
                        ? "cancelled"
                        : failure.code() == FailureCode.AUTHENTICATION_FAILED ? "verify_declined" : "declined";
        };
    }

    private static Part part(
            Payment payment,
            String status,
            String id,
            Instant at,
            MerchantInfo merchantInfo,
            @Nullable String railReference,
            long amount,
            @Nullable Failure failure) {
        Currency currency = payment.terms().currency();
        return new Part(
                status,
                new GatewayInfo(id, time(at)),
                merchantInfo,
                railReference == null ? null : new Psp(railReference),
                new Amount(
                        currency.getCurrencyCode(),
                        Amounts.major(amount, currency).toPlainString()),
                failure == null ? null : EvonetResults.declined(failure).code(),
                failure == null ? null : failure.code().message(),
                failure == null ? null : failure.railCode());
    }

    private Method method(Payment payment, EchoedFields echoed) {
        Optional<PaymentMethod> method = payment.method();
        CredentialOnFile onFile = payment.terms().onFile();
        String cardId = onFile.save() ? payment.newCardId() : onFile.cardId();
        // The card's id comes from the payment, because the answer is built in the same commit that saves the card.
        Token token = payment.savedCardId()
                .map(id -> {
                    String made = time(services.cards()
                            .find(payment.tenant(), id)
                            .map(SavedCard::createdAt)
                            .orElse(payment.createdAt()));
                    return new Token(
                            TenantIds.withPrefix("pmt", id),
                            "enabled",
                            method.map(PaymentMethod::fingerprint).orElse(null),
                            Optional.ofNullable(onFile.customerId())
                                    .flatMap(customer -> services.customers().find(payment.tenant(), customer))
                                    .map(Customers.Customer::externalId)
                                    .orElse(null),
                            made,
                            made);
                })
                .orElse(null);
        return new Method(
                method.map(PaymentMethod::card)
                        .map(card -> new CardInfo(
                                card.first6(), card.last4(), card.brand().label()))
                        .orElse(null),
                echoed.walletBrand() == null ? null : new Wallet(echoed.walletBrand()),
                method.map(PaymentMethod::wallet).isPresent(),
                cardId == null ? null : "Recurring",
                cardId == null ? null : TenantIds.withPrefix("recurring", cardId),
                token);
    }

    private static EchoedFields echoedFieldsOf(Payment payment) {
        return payment.terms()
                .checkout()
                .memoOf(Evonet.NAME, EchoedFields.class)
                .orElse(EchoedFields.NONE);
    }

    private static String time(Instant at) {
        return at.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
