package io.sarraf.merchant;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Json;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.ShortLivedCache;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores merchants, and gives each merchant's current time, which follows its test clock in test mode. */
public final class Merchants {
    /** Far enough for any test, and well inside what ids can express. */
    private static final Duration MAX_TEST_CLOCK_OFFSET = Duration.ofDays(36_525);

    private final Database database;
    private final InstantSource clock;
    private final ShortLivedCache<String, Merchant> cache = new ShortLivedCache<>(this::read);

    public Merchants(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    public void add(Merchant merchant) {
        database.update(Sql.of(
                "insert into merchants (id, name, sandbox, fees, rate_limits, saves_cards, created_at) values (?, ?, ?, ?::json, ?::json, ?, ?)",
                merchant.id(),
                merchant.name(),
                merchant.sandbox(),
                Json.store(merchant.fees()),
                Json.store(merchant.rateLimits()),
                merchant.savesCards(),
                merchant.createdAt()));
    }

    /** Returns a cached merchant, which can be up to a second old if another node changed it. */
    public Merchant cached(String id) {
        return cache.get(id).orElseThrow(() -> Rejection.notFound("merchant"));
    }

    public Merchant get(String id) {
        return read(id).orElseThrow(() -> Rejection.notFound("merchant"));
    }

    public List<String> ids() {
        return database.list(Sql.of("select id from merchants order by id"), row -> row.text("id"));
    }

    public Optional<Merchant> sandbox() {
        return database.first(Sql.of("select * from merchants where sandbox"), Merchants::map);
    }

    public Page<Merchant> list(Page.Request page) {
        return database.page(Sql.of("select * from merchants where true"), page, Merchants::map, Merchant::id);
    }

    /** Changes what is given and leaves the rest. */
    public Merchant update(
            String id,
            @Nullable String name,
            @Nullable FeeSchedule fees,
            @Nullable RateLimits limits,
            @Nullable Boolean savesCards,
            @Nullable Boolean relaysOtp) {
        return change(Sql.of(
                        """
                update merchants set name = coalesce(?, name), fees = coalesce(?::json, fees),
                    rate_limits = coalesce(?::json, rate_limits), saves_cards = coalesce(?, saves_cards),
                    relays_otp = coalesce(?, relays_otp)
                where id = ?""",
                        name,
                        fees == null ? null : Json.store(fees),
                        limits == null ? null : Json.store(limits),
                        savesCards,
                        relaysOtp,
                        id))
                .orElseThrow(() -> Rejection.notFound("merchant"));
    }

    /** Replaces the colour and the logo. Either may be null, for none. */
    public Merchant brand(String id, @Nullable String color, @Nullable Logo logo) {
        return database.inTransaction(() -> {
            var branding = new Branding(color, logo == null ? null : Ids.next("logo", clock.instant()));
            Merchant merchant = change(
                            Sql.of("update merchants set branding = ?::json where id = ?", Json.store(branding), id))
                    .orElseThrow(() -> Rejection.notFound("merchant"));
            database.update(Sql.of("delete from merchant_logos where merchant_id = ?", id));
            if (logo != null) {
                database.update(Sql.of(
                        "insert into merchant_logos (merchant_id, content_type, image) values (?, ?, ?)",
                        id,
                        logo.contentType(),
                        logo.image()));
            }
            return merchant;
        });
    }

    public Logo logo(String id) {
        return database.first(
                        Sql.of("select * from merchant_logos where merchant_id = ?", id),
                        row -> new Logo(row.text("content_type"), row.bytes("image")))
                .orElseThrow(() -> Rejection.notFound("logo"));
    }

    public Merchant advanceTestClock(String id, long seconds) {
        return change(Sql.of(
                        "update merchants set test_clock_seconds = test_clock_seconds + ? where id = ? and test_clock_seconds + ? <= ?",
                        seconds,
                        id,
                        seconds,
                        MAX_TEST_CLOCK_OFFSET.toSeconds()))
                .orElseThrow(
                        () -> Rejection.invalid("advance_seconds", "would put the clock more than 100 years ahead"));
    }

    /** Real time in live mode, and the merchant's test clock in test mode. */
    public Instant now(Tenant tenant) {
        return now(cached(tenant.merchantId()), tenant.mode());
    }

    public Instant now(Merchant merchant, Mode mode) {
        return clock.instant().plusSeconds(mode == Mode.LIVE ? 0 : merchant.testClockSeconds());
    }

    private Optional<Merchant> change(Sql update) {
        Optional<Merchant> changed = database.first(update.add("returning *"), Merchants::map);
        database.afterCommit(cache::clear);
        return changed;
    }

    private Optional<Merchant> read(String id) {
        return database.first(Sql.of("select * from merchants where id = ?", id), Merchants::map);
    }

    private static Merchant map(Row row) throws SQLException {
        return new Merchant(
                row.text("id"),
                row.text("name"),
                row.flag("sandbox"),
                row.json("fees", FeeSchedule.class),
                row.json("rate_limits", RateLimits.class),
                row.json("branding", Branding.class),
                row.flag("saves_cards"),
                row.flag("relays_otp"),
                row.number("test_clock_seconds"),
                row.time("created_at"));
    }
}
