package io.sarraf.client.model;

/** Who issued a network token. */
public enum TokenSource {
    APPLE_PAY,
    GOOGLE_PAY,
    NETWORK_TOKEN,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
