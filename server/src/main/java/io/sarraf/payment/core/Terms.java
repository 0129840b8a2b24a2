package io.sarraf.payment.core;

import io.sarraf.merchant.Fee;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.text.Names;
import io.sarraf.rail.MethodType;
import io.sarraf.rail.OperationKind;
import java.net.URI;
import java.time.Duration;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * What the merchant asked for. It never changes.
 *
 * @param captureAfterSeconds captures the hold this long after it is authorized
 * @param metadata a JSON object, as text
 */
public record Terms(
        long amount,
        Currency currency,
        CaptureMethod captureMethod,
        @Nullable Long captureAfterSeconds,
        long expiresInSeconds,
        @Nullable String reference,
        @Nullable String description,
        @Nullable String customerEmail,
        @Nullable URI webhookUrl,
        String metadata,
        Fee fee,
        Journey journey) {
    /** How long a hold lasts before it is voided. */
    public static final Duration HOLD = Duration.ofDays(7);

    public enum CaptureMethod {
        AUTOMATIC,
        MANUAL
    }

    /** How long a payer has, unless the merchant says otherwise. */
    public static final Duration TIME_TO_PAY = Duration.ofHours(1);

    /** A plain sale. */
    public static Terms sale(
            long amount,
            Currency currency,
            @Nullable String reference,
            @Nullable String description,
            Fee fee,
            Journey journey) {
        return new Terms(
                amount,
                currency,
                CaptureMethod.AUTOMATIC,
                null,
                TIME_TO_PAY.toSeconds(),
                reference,
                description,
                null,
                null,
                "{}",
                fee,
                journey);
    }

    /** Only a card can hold money to be captured later. */
    public boolean allows(MethodType method) {
        return (method == MethodType.CARD || attemptKind() == OperationKind.SALE)
                && (method == MethodType.BANK_ACCOUNT || journey.start() != Journey.Start.ACCOUNT_PAGE);
    }

    public void requireAllows(MethodType method) {
        if (!allows(method)) {
            throw Rejection.invalid(
                    attemptKind() == OperationKind.SALE ? "payment_method" : "capture_method",
                    "does not allow this payment to be made by " + Names.of(method));
        }
    }

    public Terms fromLink(String linkId, long chosenAmount, Fee currentFee) {
        return new Terms(
                chosenAmount,
                currency,
                captureMethod,
                captureAfterSeconds,
                expiresInSeconds,
                reference,
                description,
                customerEmail,
                webhookUrl,
                metadata,
                currentFee,
                new Journey(
                        Journey.Start.CHECKOUT, journey.returnUrl(), journey.cancelUrl(), journey.language(), linkId));
    }

    OperationKind attemptKind() {
        boolean atOnce =
                captureMethod == CaptureMethod.AUTOMATIC && (captureAfterSeconds == null || captureAfterSeconds == 0);
        return atOnce ? OperationKind.SALE : OperationKind.AUTHORIZE;
    }
}
