package io.sarraf.client.model;

/** An unknown outcome {@code succeeded} or {@code failed}. Any other operator case is {@code settled}. */
public enum Verdict {
    SUCCEEDED,
    FAILED,
    SETTLED,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
