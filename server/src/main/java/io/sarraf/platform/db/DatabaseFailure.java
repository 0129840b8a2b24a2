package io.sarraf.platform.db;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Set;

/** A statement failed. If the connection broke, the statement may still have committed. */
public final class DatabaseFailure extends RuntimeException {
    /** SQLSTATE classes: connection, rolled back, out of resources, shut down or canceled, I/O. */
    private static final Set<String> TRANSIENT = Set.of("08", "40", "53", "57", "58");

    /** Refused as read-only, as a standby does during a failover. */
    private static final String READ_ONLY = "25006";

    private final SQLException cause;

    public DatabaseFailure(SQLException cause) {
        super(cause);
        this.cause = cause;
    }

    /** Whether the database was out of reach or overloaded, as opposed to our statement being wrong. */
    public boolean isTransient() {
        String state = cause.getSQLState();
        return cause instanceof SQLTransientException
                || state == null
                || state.equals(READ_ONLY)
                || TRANSIENT.stream().anyMatch(state::startsWith);
    }

    /** Whether a row with the same primary key was already in the table. */
    public boolean isDuplicateIn(String table) {
        // Citus passes on only the message, with a suffix on the constraint's name, and at times under its own code.
        return Set.of("23505", "XX000").contains(String.valueOf(cause.getSQLState()))
                && String.valueOf(cause.getMessage()).contains(table + "_pkey");
    }
}
