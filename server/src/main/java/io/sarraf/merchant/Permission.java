package io.sarraf.merchant;

/** What a restricted secret key may do. */
public enum Permission {
    /** Every GET. */
    READ,
    /** Create, capture and cancel payments, and drive the sandbox. */
    PAYMENTS,
    REFUNDS,
    /** Manage endpoints and signing secrets, and resend events. */
    WEBHOOKS
}
