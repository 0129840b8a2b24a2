package io.sarraf.backoffice.team;

/** What a member may do. Each role may do all that those before it may. */
public enum Role {
    READ_ONLY,
    /** Does the daily work: payments, refunds, customers, links, disputes and settlement files. */
    MANAGER,
    /** Also manages keys, webhooks, vendors, settings and the team. */
    ADMIN,
    /** Also adds and removes owners. */
    OWNER;

    public boolean covers(Role needed) {
        return compareTo(needed) >= 0;
    }
}
