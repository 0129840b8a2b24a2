package io.sarraf.client.model;

/** How often a mandate may be charged. */
public enum Interval {
    DAY,
    WEEK,
    MONTH,
    YEAR,
    ON_DEMAND,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
