package io.sarraf.risk;

/** Something by which one payer is recognised across payments. */
public enum PayerAttribute {
    /** By its fingerprint. */
    CARD,
    /** A card's first six digits. */
    BIN,
    EMAIL,
    /** An IPv4 address, or an IPv6 /64. */
    IP
}
