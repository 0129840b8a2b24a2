package io.sarraf.client.model;

/** What became of a line. */
public enum LineResult {
    MATCHED,
    AMOUNT_DIFFERS,
    NOT_IN_GATEWAY,
    NOT_IN_FILE,
    DUPLICATE,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
