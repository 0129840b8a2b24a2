package io.sarraf.client.paynow;

/** Where a checkout stands. */
public enum PaymentState {
    /** Known here, and not yet at the gateway. */
    CREATED,
    /** Open, and the payer has not chosen how to pay. */
    PENDING,
    QR_GENERATED,
    OTP_REQUIRED,
    /** A code has been sent on, and the outcome is not known. */
    WAITING_PAYMENT,
    /** A wallet has taken the code, and has not settled yet. This is not paid. */
    AUTHORIZED,
    SUCCESS,
    FAILED,
    EXPIRED;

    public boolean isTerminal() {
        return this == SUCCESS || this == FAILED || this == EXPIRED;
    }

    /** Whether the outcome is being decided elsewhere, which is the only time that polling is of use. */
    public boolean isWaiting() {
        return this == QR_GENERATED || isSettling();
    }

    /** Whether money may be moving, so that no other way to pay may start. */
    boolean isSettling() {
        return this == WAITING_PAYMENT || this == AUTHORIZED;
    }
}
