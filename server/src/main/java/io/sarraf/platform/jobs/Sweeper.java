package io.sarraf.platform.jobs;

import io.sarraf.platform.Mode;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Deletes rows that have served their purpose, at each start and every ten minutes, a few thousand at a time. */
public final class Sweeper implements DueWork<Instant> {
    private static final Duration BETWEEN_SWEEPS = Duration.ofMinutes(10);
    private static final int BATCH = 5_000;
    private static final Lane LANE = new Lane(Tenant.OPERATOR, "sweep");

    private final Database database;
    private final List<Litter> kinds;
    private final Supplier<List<String>> merchantIds;
    private final InstantSource clock;
    private Instant nextSweep = Instant.MIN;

    /**
     * @param byTenant whether its index starts with the tenant
     * @param age a column that rises with time, and has an index unless the table is small
     * @param newest the last value of it that may go
     * @param condition what else must hold, starting with "and"
     */
    public record Litter(
            String table, boolean byTenant, String age, Function<Instant, Object> newest, String condition) {
        public static Litter expired(String table) {
            return new Litter(table, false, "expires_at", now -> now, "");
        }
    }

    public Sweeper(Database database, List<Litter> kinds, Supplier<List<String>> merchantIds, InstantSource clock) {
        this.database = database;
        this.kinds = kinds;
        this.merchantIds = merchantIds;
        this.clock = clock;
    }

    @Override
    public List<Lane> dueLanes(Set<String> except) {
        return except.isEmpty() && clock.instant().isAfter(nextSweep) ? List.of(LANE) : List.of();
    }

    @Override
    public List<Instant> lease(Lane lane, int most) {
        Instant now = clock.instant();
        nextSweep = now.plus(BETWEEN_SWEEPS);
        return List.of(now);
    }

    @Override
    public void run(Instant now) {
        List<Tenant> tenants = Stream.concat(merchantIds.get().stream(), Stream.of(Tenant.OPERATOR.merchantId()))
                .flatMap(id -> Stream.of(Mode.values()).map(mode -> new Tenant(id, mode)))
                .toList();
        for (Litter litter : kinds) {
            if (litter.byTenant()) {
                tenants.forEach(tenant -> sweep(litter, tenant, litter.newest().apply(now)));
            } else {
                sweep(litter, null, litter.newest().apply(now));
            }
        }
    }

    private void sweep(Litter litter, @Nullable Tenant tenant, Object newest) {
        Function<Object, Sql> rowsUpTo =
                last -> Sql.of("from " + litter.table() + " where " + litter.age() + " <= ?", last)
                        .addIfGiven("and merchant_id = ? and livemode = ?", tenant)
                        .add(litter.condition());
        Optional<Object> endOfBatch;
        do {
            endOfBatch = database.first(
                    Sql.of("select " + litter.age() + " as age")
                            .add(rowsUpTo.apply(newest))
                            .add("order by 1 offset ? limit 1", BATCH),
                    row -> newest instanceof Instant ? row.time("age") : row.text("age"));
            database.update(Sql.of("delete").add(rowsUpTo.apply(endOfBatch.orElse(newest))));
        } while (endOfBatch.isPresent());
    }
}
