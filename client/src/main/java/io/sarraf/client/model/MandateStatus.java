package io.sarraf.client.model;

/** Where a mandate stands. */
public enum MandateStatus {
    PENDING_CONSENT,
    ACTIVE,
    CANCELED,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
