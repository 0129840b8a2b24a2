package io.sarraf.client.model;

/** Something that a terminal may do. */
public enum TerminalFeature {
    AUTHORIZE,
    PURCHASE,
    PAYMENT,
    CAPTURE,
    VOID,
    REFUND,
    TOKENIZATION,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
