package io.sarraf.client.model;

/** An unknown outcome {@code succeeded} or {@code failed}. Any other operator case is {@code settled} or {@code kept}. */
public enum Verdict {
    SUCCEEDED,
    FAILED,
    SETTLED,
    /** For late money that will not go back to the payer. An adjustment can then take it out of suspense. */
    KEPT,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
