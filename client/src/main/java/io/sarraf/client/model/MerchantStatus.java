package io.sarraf.client.model;

/** Whether a merchant may trade. */
public enum MerchantStatus {
    ACTIVE,
    /** It takes no new payments and gets no payouts. */
    SUSPENDED,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
