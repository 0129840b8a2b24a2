package io.sarraf.client.model;

/** What a block matches. */
public enum BlockType {
    CARD,
    BIN,
    EMAIL,
    IP,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
