package io.sarraf.rail;

/** The ways to pay, in the order in which a checkout offers them. */
public enum MethodType {
    CARD,
    /** An account or wallet that the payer names, and proves with a one-time code. */
    BANK_ACCOUNT,
    QR_CODE,
    UPI,
    OPEN_BANKING,
    /** A wallet that the payer is sent to. */
    WALLET,
    BANK_TRANSFER
}
