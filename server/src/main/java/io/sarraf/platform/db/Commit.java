package io.sarraf.platform.db;

/**
 * Writes to several tables that happen together or not at all, in one statement and so one round trip.
 *
 * <p>The first write is the guard, and touches one row or none. Every other write reads {@code from guard}, so it
 * happens only if the guard did. Each package adds the writes to its own tables.
 */
public final class Commit {
    private static final String GUARDED = "from guard";

    private final Sql statement;
    private int writes;

    public Commit(Sql guard) {
        statement = Sql.of("with guard as (").add(guard).add("returning 1)");
    }

    public void add(Sql write) {
        if (!write.text().contains(GUARDED)) {
            throw new IllegalArgumentException("This write would happen even if the guard failed: " + write.text());
        }
        statement.add(", write_" + ++writes + " as (").add(write).add(")");
    }

    /** @return false, with nothing written, if the guard touched no row */
    public boolean runOn(Database database) {
        return database.one(statement.add("select count(*) as touched from guard"), row -> row.number("touched")) == 1;
    }
}
