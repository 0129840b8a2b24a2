package io.sarraf.payment.core;

import org.jspecify.annotations.Nullable;

/**
 * The merchant's own details of a refund.
 *
 * @param metadata a JSON object, as text
 */
public record RefundNote(@Nullable String reason, @Nullable String reference, String metadata) {
    public static final RefundNote NONE = new RefundNote(null, null, "{}");
}
