package io.sarraf.client.model;

/** The agreement under which a payer is charged while away. */
public enum OffSessionType {
    SUBSCRIPTION,
    UNSCHEDULED,
    CARD_ON_FILE,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
