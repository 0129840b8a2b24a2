package io.sarraf.platform.db;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Writes to several tables that happen together or not at all, in one statement and so one round trip.
 *
 * <p>The first write is the guard, and touches one row or none. Every other write reads {@code from guard}, so it
 * happens only if the guard did. Each package adds the writes to its own tables.
 */
public final class Commit {
    private static final String GUARDED = "from guard";

    private final Sql statement;
    private final List<Map.Entry<Sql, Supplier<RuntimeException>>> conditions = new ArrayList<>();
    private final List<Runnable> checks = new ArrayList<>();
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

    /**
     * Adds a write to another versioned row. If it touches no row, nothing is written. This costs the extra round trips
     * of a transaction.
     */
    public void onlyIf(Sql write, Supplier<RuntimeException> otherwise) {
        conditions.add(Map.entry(write, otherwise));
    }

    /**
     * Adds a check that runs first in the commit's transaction, so a lock that it takes is held until the writes are
     * visible. If it throws, nothing is written. This costs the extra round trips of a transaction.
     */
    public void checkFirst(Runnable check) {
        checks.add(check);
    }

    /** @return false, with nothing written, if the guard touched no row */
    public boolean runOn(Database database) {
        if (checks.isEmpty() && conditions.isEmpty()) {
            return database.commit(statement);
        }
        return database.inTransaction(() -> {
            checks.forEach(Runnable::run);
            for (Map.Entry<Sql, Supplier<RuntimeException>> condition : conditions) {
                if (database.update(condition.getKey()) == 0) {
                    throw condition.getValue().get();
                }
            }
            boolean written = database.commit(statement);
            if (!written && !conditions.isEmpty()) {
                throw conditions.getFirst().getValue().get();
            }
            return written;
        });
    }
}
