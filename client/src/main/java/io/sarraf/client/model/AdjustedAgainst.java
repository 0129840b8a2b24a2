package io.sarraf.client.model;

/** The other side of an adjustment. */
public enum AdjustedAgainst {
    /** Money, or a loss, that belongs to nobody yet. */
    SUSPENSE,
    /** The operator's fees. */
    FEES,
    /** Money transferred between the operator and the party outside a payout. */
    BANK,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
