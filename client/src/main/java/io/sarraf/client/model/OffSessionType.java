package io.sarraf.client.model;

/** The kind of agreement under which a payer is charged when they are not present. */
public enum OffSessionType {
    SUBSCRIPTION,
    UNSCHEDULED,
    CARD_ON_FILE,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
