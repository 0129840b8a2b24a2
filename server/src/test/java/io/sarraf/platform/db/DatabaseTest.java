package io.sarraf.platform.db;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.schema.Schema;
import io.sarraf.platform.secret.Secret;
import io.sarraf.testing.TestPostgres;
import io.sarraf.testing.Testing;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DatabaseTest {
    private final TestPostgres postgres = new TestPostgres("template template0");

    private Database open(int connections) {
        var database = new Database(
                new Secret(postgres.url()),
                connections,
                new io.micrometer.core.instrument.simple.SimpleMeterRegistry());
        database.update(Sql.of("create table guards (n int primary key)"));
        database.update(Sql.of("create table writes (n int primary key, guard int)"));
        return database;
    }

    /** The result is "missed" if the guard's key exists already, and "duplicate" if the write's key does. */
    private static String commit(Database database, int guard, int write) {
        var commit =
                new Commit(Sql.of("insert into guards select ? from pg_sleep(0.002) on conflict do nothing", guard));
        commit.add(Sql.of("insert into writes select ?, ? from guard", write, guard));
        try {
            return commit.runOn(database) ? "written" : "missed";
        } catch (DatabaseFailure e) {
            return e.isDuplicateIn("writes") ? "duplicate" : e.toString();
        }
    }

    @Test
    void commitsShareTransactionsAndEachStillGetsItsOwnResult() {
        try (Database database = open(16)) {
            commit(database, 0, 0);
            List<String> results =
                    Testing.concurrently(600, n -> commit(database, n % 30 == 0 ? 0 : n, n % 30 == 1 ? 0 : n));

            assertThat(results)
                    .isEqualTo(IntStream.range(0, 600)
                            .mapToObj(n -> n % 30 == 0 ? "missed" : n % 30 == 1 ? "duplicate" : "written")
                            .toList());
            List<String> written = IntStream.range(0, 600)
                    .filter(n -> n == 0 || n % 30 > 1)
                    .mapToObj(Integer::toString)
                    .toList();
            assertThat(postgres.sql("select n from guards order by n")).isEqualTo(written);
            assertThat(postgres.sql("select guard from writes order by n")).isEqualTo(written);
            assertThat(postgres.sql("select distinct xmin::text from guards"))
                    .as("transactions")
                    .hasSizeLessThan(written.size());
        }
    }

    @Test
    void ofManyThatRaceForEachGuardOneWins() {
        try (Database database = open(16)) {
            List<String> results = Testing.concurrently(200, n -> commit(database, n / 4, n));

            assertThat(postgres.sql("select n from writes order by n"))
                    .hasSize(50)
                    .isEqualTo(IntStream.range(0, 200)
                            .filter(n -> results.get(n).equals("written"))
                            .mapToObj(Integer::toString)
                            .toList());
            assertThat(results).containsOnly("written", "missed");
        }
    }

    @Test
    void aCommitThatWaitsForALockHoldsUpNeitherItsGroupNorThoseAfterIt() throws Exception {
        try (Database database = open(16);
                Connection other = DriverManager.getConnection(postgres.url())) {
            other.setAutoCommit(false);
            Schema.texts(other, "insert into guards select generate_series(0, 200, 20)");
            List<Future<String>> results = IntStream.range(0, 200)
                    .mapToObj(n -> Testing.inBackground(() -> commit(database, n, n)))
                    .toList();

            eventually(() -> assertThat(postgres.sql("select n from writes")).hasSize(190));
            other.commit();
            for (int n = 0; n < 200; n++) {
                assertThat(results.get(n).get()).isEqualTo(n % 20 == 0 ? "missed" : "written");
            }
        }
    }

    @Test
    void theMembersOfAGroupSeeEachOthersWrites() {
        try (Database database = open(16)) {
            database.update(Sql.of("insert into writes values (0, 0)"));
            Testing.concurrently(200, n -> {
                var commit = new Commit(Sql.of("insert into guards values (?)", n));
                commit.add(Sql.of("update writes set guard = writes.guard + 1 from guard"));
                return commit.runOn(database);
            });

            assertThat(postgres.sql("select guard from writes")).containsExactly("200");
        }
    }

    @Test
    void aCacheCanBeReadWhileTransactionsHoldEveryConnection() {
        try (Database database = open(1)) {
            var cache = new ShortLivedCache<Integer, Long>(
                    n -> database.first(Sql.of("select ? + 1 as next", n), row -> row.number("next")));

            assertThat(database.inTransaction(() -> cache.get(1))).contains(2L);
        }
    }
}
