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
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Stores merchants, and gives each merchant's current time, which follows its test clock in test mode. */
public final class Merchants {
    /** Far enough for any test, and well inside what ids can express. */
    private static final Duration MAX_TEST_CLOCK_OFFSET = Duration.ofDays(36_525);

    private static final String SETTINGS =
            "name, fees, rate_limits, saves_cards, relays_otp, payout_policy, time_zone, suspension, unique_references_since";

    private final Database database;
    private final InstantSource clock;
    private final ShortLivedCache<String, Merchant> cache = new ShortLivedCache<>(this::read);

    public Merchants(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    public void add(Merchant merchant) {
        database.update(Sql.of(
                        "insert into merchants (id, sandbox, created_at, " + SETTINGS + ") values (?, ?, ?,",
                        merchant.id(),
                        merchant.sandbox(),
                        merchant.createdAt())
                .add(settingsOf(merchant))
                .add(")"));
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

    /** Edits the latest version of a merchant's settings, so that two edits at once both count. */
    public Merchant update(String id, UnaryOperator<Merchant> edit) {
        return database.inTransaction(() -> {
            database.lock("merchant " + id);
            Merchant edited = edit.apply(get(id));
            return change(Sql.of("update merchants set (" + SETTINGS + ") = (")
                            .add(settingsOf(edited))
                            .add(") where id = ?", id))
                    .orElseThrow();
        });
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

    /** The values of {@link #SETTINGS}. */
    private static Sql settingsOf(Merchant merchant) {
        return Sql.of(
                "?, ?::json, ?::json, ?, ?, ?::json, ?, ?::json, ?",
                merchant.name(),
                Json.store(merchant.fees()),
                Json.store(merchant.rateLimits()),
                merchant.savesCards(),
                merchant.relaysOtp(),
                Json.store(merchant.payoutPolicy()),
                merchant.timeZone().getId(),
                merchant.suspension() == null ? null : Json.store(merchant.suspension()),
                merchant.uniqueReferencesSince());
    }

    private static Merchant map(Row row) throws SQLException {
        return MerchantBuilder.builder()
                .id(row.text("id"))
                .name(row.text("name"))
                .sandbox(row.flag("sandbox"))
                .fees(row.json("fees", FeeSchedule.class))
                .rateLimits(row.json("rate_limits", RateLimits.class))
                .branding(row.json("branding", Branding.class))
                .savesCards(row.flag("saves_cards"))
                .relaysOtp(row.flag("relays_otp"))
                .payoutPolicy(row.json("payout_policy", PayoutPolicy.class))
                .timeZone(ZoneId.of(row.text("time_zone")))
                .testClockSeconds(row.number("test_clock_seconds"))
                .createdAt(row.time("created_at"))
                .suspension(row.jsonOrNull("suspension", Suspension.class))
                .uniqueReferencesSince(row.timeOrNull("unique_references_since"))
                .build();
    }
}
