package io.sarraf.client.model;

/** {@code manual} holds the money for up to 7 days, until you capture or cancel. */
public enum CaptureMethod {
    AUTOMATIC,
    MANUAL,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
