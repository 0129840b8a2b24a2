package io.sarraf.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.schema.Schema;
import io.sarraf.platform.secret.Secret;
import io.sarraf.testing.TestPostgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanTest {
    /** A connection keeps the plans that it made while the tables were empty, for as long as they are not analysed. */
    @Test
    void aLookUpByPrimaryKeyUsesThatKeyEvenWhenPlannedOnAnEmptyTable() throws Exception {
        var database = new TestPostgres("template template0");
        Schema.migrate(new Secret(database.url()));
        try (Connection connection = DriverManager.getConnection(database.url())) {
            Schema.texts(connection, "set enable_seqscan = off; set enable_bitmapscan = off");
            // The driver would take the placeholders for its own.
            Schema.texts(
                    connection,
                    "create function plan(asked text) returns setof text language plpgsql as 'begin return query execute asked; end'");
            List<String> lookUps = Schema.texts(connection, """
                    select format('explain (generic_plan) select * from %s where %s', indrelid::regclass, string_agg(format('%I = $%s', attname, place), ' and '))
                    from pg_index, unnest(indkey) with ordinality part (number, place), pg_attribute, pg_class t
                    where indisprimary and attrelid = indrelid and attnum = number and t.oid = indrelid and relnamespace = 'public'::regnamespace
                      and relname not in ('reconciliations', 'risk_blocks', 'members') -- Their other index finds few rows.
                    group by indrelid""");

            for (String upkeep : List.of("select 1", "vacuum analyze")) {
                Schema.texts(connection, upkeep);
                assertThat(lookUps)
                        .hasSizeGreaterThan(40)
                        .allSatisfy(lookUp -> assertThat(Schema.texts(connection, "select plan('" + lookUp + "')")
                                        .getFirst())
                                .contains("_pk"));
            }
        }
    }
}
