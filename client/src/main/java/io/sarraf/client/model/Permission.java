package io.sarraf.client.model;

/** Something that a restricted key may do. */
public enum Permission {
    READ,
    PAYMENTS,
    REFUNDS,
    WEBHOOKS,
    CUSTOMERS,
    VENDORS,
    RISK,
    DISPUTES,
    RECONCILIATIONS,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
