package io.sarraf.client.model;

/** Where a dispute stands. */
public enum DisputeStatus {
    OPEN,
    UNDER_REVIEW,
    WON,
    LOST,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
