package io.sarraf.platform.schema;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** On Citus, spreads merchants' tables over the workers by merchant, and copies the shared ones to all. */
public final class Sharding {
    private static final Logger LOG = LoggerFactory.getLogger(Sharding.class);

    /** For each table that Citus does not manage yet, the call that distributes it. */
    private static final String STEPS = """
            select case when first_column = 'merchant_id' and name not in ('members', 'identity_links')
                then format('select create_distributed_table(%L, ''merchant_id'', colocate_with => %L)',
                            name, case name when 'payments' then 'none' else 'payments' end)
                else format('select create_reference_table(%L)', name) end
            from (select relname::text as name,
                         (select attname from pg_attribute where attrelid = t.oid and attnum = coalesce(
                             (select indkey[0] from pg_index where indrelid = t.oid and indisprimary), 1)) as first_column
                  from pg_class t
                  where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname <> 'flyway_schema_history'
                    and not relation_is_a_known_shard(t.oid)
                    and t.oid not in (select logicalrelid from pg_dist_partition)) tables
            order by name <> 'payments', name""";

    private Sharding() {}

    public static boolean isPresent(Connection connection) throws SQLException {
        return !Schema.texts(connection, "select extname from pg_extension where extname = 'citus'")
                .isEmpty();
    }

    /** If a start is interrupted, the next start distributes the remaining tables. */
    static void distribute(Connection connection) throws SQLException {
        if (!isPresent(connection)) {
            return;
        }
        // The lock is held until the connection closes, so that nodes which start together take turns.
        Schema.texts(connection, "select pg_advisory_lock(hashtextextended('sharding', 0))");
        List<String> steps = Schema.texts(connection, STEPS);
        for (String step : steps) {
            Schema.texts(connection, step);
        }
        if (!steps.isEmpty()) {
            LOG.info("Handed {} tables to Citus", steps.size());
        }
    }
}
