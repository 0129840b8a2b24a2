package io.sarraf.rail.method;

/** The ways to pay, in the order in which a checkout offers them. */
public enum MethodType {
    CARD,
    /** A token that replaces a card, from Apple Pay, Google Pay or the network. The merchant has decrypted it. */
    NETWORK_TOKEN,
    /** An account or wallet that the payer names, and proves with a one-time code. */
    BANK_ACCOUNT,
    QR_CODE,
    UPI,
    OPEN_BANKING,
    /** A wallet that the payer is sent to. */
    WALLET,
    BANK_TRANSFER;

    public boolean isCard() {
        return this == CARD || this == NETWORK_TOKEN;
    }
}
