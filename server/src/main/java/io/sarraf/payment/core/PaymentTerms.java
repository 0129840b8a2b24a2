package io.sarraf.payment.core;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.sarraf.merchant.Fee;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.method.MethodType;
import java.net.URI;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the merchant asked for. It never changes.
 *
 * @param amount 0 for a verification: a card or account is checked, so that it can be saved or a mandate agreed
 * @param captureAfterSeconds captures the hold this long after it is authorized
 * @param metadata a JSON object, as text
 */
@WithBuilder
public record PaymentTerms(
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
        @JsonProperty("journey") CheckoutOptions checkout,
        CredentialOnFile onFile,
        List<Split> splits) {
    /** How long a hold lasts before it is voided. */
    public static final Duration HOLD_DURATION = Duration.ofDays(7);

    /** How long a payer has, unless the merchant says otherwise. */
    public static final Duration TIME_TO_PAY = Duration.ofHours(1);

    public enum CaptureMethod {
        AUTOMATIC,
        MANUAL
    }

    public boolean isVerification() {
        return amount == 0;
    }

    /** Whether this is the payer's agreement to a mandate, which needs proof of who they are. */
    public boolean isConsent() {
        return isVerification() && onFile.mandateId() != null;
    }

    /** Only a card can hold money to be captured later, and only a card or an account can be charged again. */
    public boolean allows(MethodType method) {
        if (isVerification()) {
            return method == MethodType.CARD
                    ? onFile.save() || onFile.cardId() != null
                    : method == MethodType.BANK_ACCOUNT && isConsent() && onFile.cardId() == null;
        }
        return (method.isCard() || attemptKind() == OperationKind.SALE)
                && (method == MethodType.BANK_ACCOUNT || checkout.start() != CheckoutOptions.Start.ACCOUNT_PAGE);
    }

    public void requireAllows(MethodType method) {
        if (!allows(method)) {
            throw Rejection.invalid(
                    attemptKind() == OperationKind.AUTHORIZE ? "capture_method" : "payment_method",
                    "does not allow this payment to be made by " + EnumNames.of(method));
        }
    }

    /**
     * Rounding is ignored, so that splits which fit one amount also fit every larger amount. A payment link needs that.
     */
    public void requireSplitsFit() {
        long fixed = splits.stream()
                .mapToLong(split -> requireNonNullElse(split.amount(), 0L))
                .sum();
        long bps = splits.stream()
                .mapToLong(split -> requireNonNullElse(split.shareBps(), 0))
                .sum();
        if (fixed * Fee.WHOLE_BPS + bps * amount > amount * Fee.WHOLE_BPS) {
            throw Rejection.invalid("splits", "add up to more than the amount");
        }
    }

    OperationKind attemptKind() {
        boolean atOnce =
                captureMethod == CaptureMethod.AUTOMATIC && (captureAfterSeconds == null || captureAfterSeconds == 0);
        return isVerification() ? OperationKind.VERIFY : atOnce ? OperationKind.SALE : OperationKind.AUTHORIZE;
    }
}
