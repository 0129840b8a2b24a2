package io.sarraf.merchant;

/** What a restricted secret key may do. */
public enum Permission {
    /** Every GET. */
    READ,
    /** Create, capture and cancel payments, links and mandates, and drive the sandbox. */
    PAYMENTS,
    REFUNDS,
    /** Manage endpoints and signing secrets, and resend events. */
    WEBHOOKS,
    /** Manage customers and their saved cards. */
    CUSTOMERS,
    VENDORS,
    /** Change the fraud thresholds and the block list. */
    RISK,
    /** Give evidence, and accept disputes. */
    DISPUTES,
    /** Upload settlement files. */
    RECONCILIATIONS
}
