package io.sarraf.client.model;

/** What a member may do in the dashboard. */
public enum Role {
    READ_ONLY,
    MANAGER,
    ADMIN,
    OWNER,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
