package io.sarraf.platform.db;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Set;
import org.postgresql.util.PSQLException;

/** A statement failed. If the connection broke, the statement may have committed all the same. */
public final class DatabaseFailure extends RuntimeException {
    /** SQLSTATE classes: connection, rolled back, out of resources, shut down or canceled, I/O. */
    private static final Set<String> PASSING = Set.of("08", "40", "53", "57", "58");

    /** Refused as read-only, as a standby does during a failover. */
    private static final String READ_ONLY = "25006";

    DatabaseFailure(RuntimeException failure) {
        super(failure.getCause() instanceof SQLException cause ? cause : failure);
    }

    /** Whether the database was out of reach or overloaded, as opposed to our statement being wrong. */
    public boolean isPassing() {
        return getCause() instanceof SQLTransientException
                || (getCause() instanceof SQLException cause
                        && (cause.getSQLState() == null
                                || PASSING.contains(cause.getSQLState().substring(0, 2))
                                || cause.getSQLState().equals(READ_ONLY)));
    }

    /** Whether a row with the same primary key was already in the table. */
    public boolean isDuplicateIn(String table) {
        // Under sharding the constraint's name gains a suffix.
        return getCause() instanceof PSQLException cause
                && "23505".equals(cause.getSQLState())
                && cause.getServerErrorMessage() != null
                && String.valueOf(cause.getServerErrorMessage().getConstraint()).startsWith(table + "_pkey");
    }
}
