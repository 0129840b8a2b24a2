package io.sarraf.platform.schema;

import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.secret.Secret;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.postgresql.ds.PGSimpleDataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks that a database is fit to hold payments and brings its tables up to date. */
public final class Schema {
    private static final Logger LOG = LoggerFactory.getLogger(Schema.class);
    private static final int OLDEST_POSTGRES = 15;

    /** The driver logs a URL that it cannot parse, password and all. Held here because the JDK forgets unused loggers. */
    private static final java.util.logging.Logger DRIVER_LOG = java.util.logging.Logger.getLogger("org.postgresql");

    private Schema() {}

    public static void migrate(Secret url) {
        migrate(url, MigrationVersion.LATEST);
    }

    /** Migrates only up to this version, so that a backup made at that version can be loaded. */
    static void migrate(Secret url, MigrationVersion target) {
        PGSimpleDataSource source = source(url);
        check(source);
        try {
            // Only pending migrations are ignored, so a database that a later version migrated is refused.
            Flyway.configure()
                    .dataSource(source)
                    .ignoreMigrationPatterns("*:pending")
                    .target(target)
                    .load()
                    .migrate();
            try (Connection connection = source.getConnection()) {
                Sharding.distribute(connection);
            }
        } catch (FlywayException | SQLException e) {
            throw new StartupFailure(
                    "The database could not be migrated. Sarraf needs an empty schema that it may create tables in, or one last used by this or an earlier version.\n"
                            + e.getMessage(),
                    e);
        }
    }

    static PGSimpleDataSource source(Secret url) {
        DRIVER_LOG.setLevel(Level.OFF);
        var source = new PGSimpleDataSource();
        try {
            source.setUrl(url.reveal());
        } catch (IllegalArgumentException e) {
            // Not kept as the cause, because it quotes the URL and so the password.
            throw new StartupFailure(
                    "The database URL must look like jdbc:postgresql://HOST:5432/DATABASE?user=USER&password=PASSWORD");
        }
        return source;
    }

    /** Runs any statement, and gives the first column of its rows, if it has any. */
    public static List<String> texts(Connection connection, String sql) throws SQLException {
        try (var statement = connection.createStatement()) {
            List<String> texts = new ArrayList<>();
            if (statement.execute(sql)) {
                for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
                    texts.add(rows.getString(1));
                }
            }
            return texts;
        }
    }

    private static void check(PGSimpleDataSource source) {
        try (Connection connection = source.getConnection();
                var statement = connection.createStatement();
                ResultSet settings = statement.executeQuery(
                        "select current_setting('server_encoding') as encoding, current_setting('fsync') as fsync")) {
            int version = connection.getMetaData().getDatabaseMajorVersion();
            if (version < OLDEST_POSTGRES) {
                throw new StartupFailure(
                        "Sarraf needs PostgreSQL " + OLDEST_POSTGRES + " or newer. This is " + version + ".");
            }
            settings.next();
            if (!settings.getString("encoding").equals("UTF8")) {
                throw new StartupFailure("The database's encoding is " + settings.getString("encoding")
                        + ". Create one with ENCODING 'UTF8'.");
            }
            if (settings.getString("fsync").equals("off")) {
                LOG.warn("This PostgreSQL runs with fsync=off: a power cut can lose acknowledged payments.");
            }
        } catch (SQLException e) {
            throw new StartupFailure("Could not connect to the database: " + e.getMessage());
        }
    }
}
