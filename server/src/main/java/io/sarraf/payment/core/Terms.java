package io.sarraf.payment.core;

import io.sarraf.merchant.Fee;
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
        Fee fee) {
    /** How long a hold lasts before it is voided. */
    public static final Duration HOLD = Duration.ofDays(7);

    public enum CaptureMethod {
        AUTOMATIC,
        MANUAL
    }

    OperationKind attemptKind() {
        boolean atOnce =
                captureMethod == CaptureMethod.AUTOMATIC && (captureAfterSeconds == null || captureAfterSeconds == 0);
        return atOnce ? OperationKind.SALE : OperationKind.AUTHORIZE;
    }
}
