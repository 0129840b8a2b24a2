package io.sarraf.backoffice.team;

/** What a member may do. Each role may do all that those before it may. */
public enum Role {
    READ_ONLY,
    /** The day's work: payments, refunds, customers, links, disputes and settlement files. */
    MANAGER,
    /** Keys, webhooks, vendors, settings and the team. */
    ADMIN,
    /** Makes and unmakes owners. */
    OWNER;

    public boolean covers(Role needed) {
        return compareTo(needed) >= 0;
    }
}
