package io.sarraf.rail;

/** What a rail can be asked to do. */
public enum OperationKind {
    SALE,
    AUTHORIZE,
    /** Checks a card or an account for a zero amount. */
    VERIFY,
    CAPTURE,
    /** Releases a hold. */
    VOID,
    /** Pays back part of a capture, at the merchant's wish. */
    REFUND,
    /** Pays back money that arrived too late. To a rail it is a refund. */
    RETURN,
    /** Undoes an operation whose outcome is unknown. */
    REVERSAL;

    /** Whether it presents the payer's card or account to the bank. */
    public boolean isAttempt() {
        return this == SALE || this == AUTHORIZE || this == VERIFY;
    }
}
