package io.sarraf.client.paynow;

/** The two networks behind the protocol. Each has its own paths. */
public enum Provider {
    /** The switch, for bank accounts. */
    ONEPAY,
    /** The wallet. */
    PAYNOW
}
