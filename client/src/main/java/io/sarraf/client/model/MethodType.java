package io.sarraf.client.model;

/** A way to pay. */
public enum MethodType {
    CARD,
    NETWORK_TOKEN,
    BANK_ACCOUNT,
    QR_CODE,
    UPI,
    OPEN_BANKING,
    WALLET,
    BANK_TRANSFER,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
