package io.sarraf.app.cli;

import io.sarraf.client.Payments;
import io.sarraf.client.PayoutBatches;
import io.sarraf.client.Sarraf;
import io.sarraf.client.SarrafAdmin;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.model.CaptureMethod;
import io.sarraf.client.model.Dispute;
import io.sarraf.client.model.EventType;
import io.sarraf.client.model.Interval;
import io.sarraf.client.model.MethodType;
import io.sarraf.client.model.PayoutBatch;
import io.sarraf.client.model.SavedCard;
import io.sarraf.client.model.Vendor;
import io.sarraf.client.request.CardRequest;
import io.sarraf.client.request.ChargeRequest;
import io.sarraf.client.request.DebtorRequest;
import io.sarraf.client.request.DisputeRequest;
import io.sarraf.client.request.MandateRequest;
import io.sarraf.client.request.PaymentRequest;
import io.sarraf.client.request.PayoutBatchRequest;
import io.sarraf.client.request.SplitRequest;
import io.sarraf.client.request.VendorRequest;
import java.util.List;
import java.util.function.Supplier;

/** How to make each event happen in the sandbox, by the calls that any merchant could make. */
final class EventTriggers {
    private static final String APPROVED = "4242424242424242";
    private static final String DECLINED = "4000000000000002";
    private static final String CHALLENGED = "4000000000003220";
    private static final String NO_ANSWER = "4000000000006801";
    private static final String DECLINES_FOLLOW_UPS = "4000000000006827";
    private static final String NO_FUNDS_OFF_SESSION = "4000000000000341";
    private static final String CURRENCY = "MAD";
    private static final String TEST_IBAN = "LY81027001000000099900001";
    private static final long AMOUNT = 15_000;
    private static final PaymentRequest SALE =
            PaymentRequest.of(AMOUNT, CURRENCY).description("Made by sarraf trigger");

    private final Sarraf sarraf;
    private final Supplier<SarrafAdmin> operator;

    EventTriggers(Sarraf sarraf, Supplier<SarrafAdmin> operator) {
        this.sarraf = sarraf;
        this.operator = operator;
    }

    static CardRequest card(String number) {
        return CardRequest.of(number, 12, 2060).cvc(number.matches("3[47].*") ? "1234" : "123");
    }

    /** @return the id of the object that the event is about */
    String cause(EventType type) {
        Payments payments = sarraf.payments();
        return switch (type) {
            case PAYMENT_CREATED -> payments.create(SALE).id();
            case PAYMENT_PROCESSING -> pay(NO_ANSWER);
            case PAYMENT_REQUIRES_ACTION -> pay(CHALLENGED);
            case PAYMENT_ATTEMPT_FAILED ->
                sarraf.sandbox()
                        .completePayment(payments.create(SALE).id(), false)
                        .id();
            case PAYMENT_AUTHORIZED -> hold(APPROVED);
            case PAYMENT_COMPLETED -> pay(APPROVED);
            case PAYMENT_CAPTURE_FAILED ->
                payments.capture(hold(DECLINES_FOLLOW_UPS)).id();
            case PAYMENT_FAILED -> pay(DECLINED);
            case PAYMENT_CANCELED -> payments.cancel(hold(APPROVED)).id();
            case PAYMENT_EXPIRED -> payments.create(SALE.expiresInSeconds(1)).id();
            case PAYMENT_REFUNDED -> sarraf.refunds().create(pay(APPROVED)).paymentId();
            case PAYMENT_LATE_SUCCESS_REVERSED ->
                sarraf.sandbox()
                        .completePayment(
                                payments.cancel(payments.create(SALE.method(MethodType.QR_CODE))
                                                .id())
                                        .id(),
                                true)
                        .id();
            case PAYMENT_FLAGGED -> payments.cancel(hold(DECLINES_FOLLOW_UPS)).id();
            case REFUND_FAILED ->
                sarraf.refunds().create(pay(DECLINES_FOLLOW_UPS)).paymentId();
            case MANDATE_CREATED -> mandate(APPROVED);
            case MANDATE_ACTIVATED -> agreedMandate(APPROVED);
            case MANDATE_CHARGE_SUCCEEDED -> chargedMandate(APPROVED);
            case MANDATE_CHARGE_FAILED -> chargedMandate(NO_FUNDS_OFF_SESSION);
            case MANDATE_CANCELED ->
                sarraf.mandates().cancel(agreedMandate(APPROVED)).id();
            case PAYMENT_DISPUTED -> dispute().paymentId();
            case DISPUTE_WON, DISPUTE_LOST ->
                sarraf.sandbox()
                        .closeDispute(dispute().id(), type == EventType.DISPUTE_WON)
                        .paymentId();
            case PAYOUT_CREATED, PAYOUT_PAID, PAYOUT_RETURNED -> payout(type);
            case UNRECOGNIZED -> throw new IllegalArgumentException("Nothing sends " + type + ".");
        };
    }

    private String pay(String number) {
        return sarraf.payments().create(SALE.card(card(number))).id();
    }

    private String hold(String number) {
        return sarraf.payments()
                .create(SALE.card(card(number)).captureMethod(CaptureMethod.MANUAL))
                .id();
    }

    private Dispute dispute() {
        return sarraf.sandbox().dispute(pay(APPROVED), DisputeRequest.create().reason("fraudulent"));
    }

    /** Only the operator pays out. The payout is a new vendor's, in a test batch for this merchant alone. */
    private String payout(EventType type) {
        PayoutBatches batches = operator.get().payoutBatches();
        Vendor vendor = sarraf.vendors()
                .create(VendorRequest.create()
                        .name("Made by sarraf trigger")
                        .shareBps(10_000)
                        .iban(TEST_IBAN));
        String merchant = sarraf.account().id();
        sarraf.payments().create(SALE.card(card(APPROVED)).splits(List.of(SplitRequest.of(vendor.id()))));
        PayoutBatch batch =
                batches.create(PayoutBatchRequest.of(ApiKey.Mode.TEST, CURRENCY, DebtorRequest.of("Sandbox", TEST_IBAN))
                        .merchantId(merchant));
        String id = batches.payouts(batch.id()).stream()
                .filter(payout -> vendor.id().equals(payout.vendor()))
                .findFirst()
                .orElseThrow()
                .id();
        return type == EventType.PAYOUT_CREATED
                ? id
                : (type == EventType.PAYOUT_PAID
                                ? batches.markPaid(batch.id(), id)
                                : batches.markReturned(batch.id(), id, "Account closed"))
                        .id();
    }

    private String mandate(String number) {
        SavedCard saved =
                sarraf.cards().save(sarraf.cards().tokenize(card(number)).id(), CURRENCY);
        return sarraf.mandates()
                .create(MandateRequest.of(AMOUNT, CURRENCY, Interval.ON_DEMAND).paymentMethodId(saved.id()))
                .id();
    }

    private String agreedMandate(String number) {
        return sarraf.sandbox().completeMandate(mandate(number), true).id();
    }

    private String chargedMandate(String number) {
        String id = agreedMandate(number);
        sarraf.mandates().charge(id, ChargeRequest.create());
        return id;
    }
}
