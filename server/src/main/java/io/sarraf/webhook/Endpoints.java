package io.sarraf.webhook;

import static io.sarraf.platform.db.Sql.OF_TENANT;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.merchant.Merchant;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.net.URI;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;

/** A merchant's webhook endpoints. */
public final class Endpoints {
    /** Each one adds a row to every payment's commit. */
    private static final int MAX_ENDPOINTS = 16;

    private final Database database;
    private final SigningSecrets secrets;
    private final WebhookTargetGuard guard;
    private final InstantSource clock;

    public record Created(Endpoint endpoint, Secret secret) {}

    public Endpoints(Database database, SigningSecrets secrets, WebhookTargetGuard guard, InstantSource clock) {
        this.database = database;
        this.secrets = secrets;
        this.guard = guard;
        this.clock = clock;
    }

    public Created create(Merchant merchant, Mode mode, Endpoint.Settings settings) {
        Tenant tenant = merchant.in(mode);
        URI url = settings.url();
        if (url == null) {
            throw Rejection.invalid("url", "is required");
        }
        guard.check(url, merchant, "url");
        return database.inTransaction(() -> {
            secrets.lock(tenant);
            if (database.one(
                            Sql.of("select count(*) from webhook_endpoints " + OF_TENANT, tenant),
                            row -> row.number("count"))
                    >= MAX_ENDPOINTS) {
                throw Rejection.conflict(
                        "too_many_endpoints",
                        "A merchant may have " + MAX_ENDPOINTS + " endpoints in each mode. Delete one first.");
            }
            Instant now = clock.instant();
            Endpoint endpoint = database.one(
                    Sql.of(
                            """
                    insert into webhook_endpoints (merchant_id, livemode, id, url, events, format, description, enabled, created_at)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?) returning *""",
                            tenant,
                            Ids.next("we", now),
                            url.toString(),
                            requireNonNullElse(settings.events(), List.of(EventType.EVERY_TYPE)),
                            requireNonNullElse(settings.format(), WebhookFormats.NATIVE),
                            settings.description(),
                            requireNonNullElse(settings.enabled(), true),
                            now),
                    Endpoints::map);
            Secret secret = SigningSecrets.generate();
            secrets.add(tenant, endpoint.id(), secret);
            return new Created(endpoint, secret);
        });
    }

    public Endpoint get(Tenant tenant, String id) {
        return existing(Sql.of("select * from webhook_endpoints " + OF_TENANT + " and id = ?", tenant, id));
    }

    public Page<Endpoint> list(Tenant tenant, Page.Request page) {
        return database.page(
                Sql.of("select * from webhook_endpoints " + OF_TENANT, tenant), page, Endpoints::map, Endpoint::id);
    }

    public Endpoint update(Merchant merchant, Mode mode, String id, Endpoint.Settings settings) {
        URI url = settings.url();
        if (url != null) {
            guard.check(url, merchant, "url");
        }
        return existing(Sql.of(
                        """
                update webhook_endpoints set url = coalesce(?, url), events = coalesce(?, events), format = coalesce(?, format),
                    description = coalesce(?, description), enabled = coalesce(?, enabled)""",
                        url == null ? null : url.toString(),
                        settings.events(),
                        settings.format(),
                        settings.description(),
                        settings.enabled())
                .add(OF_TENANT + " and id = ? returning *", merchant.in(mode), id));
    }

    public Endpoint delete(Tenant tenant, String id) {
        return database.inTransaction(() -> {
            Endpoint endpoint = existing(
                    Sql.of("delete from webhook_endpoints " + OF_TENANT + " and id = ? returning *", tenant, id));
            secrets.remove(tenant, id);
            return endpoint;
        });
    }

    private Endpoint existing(Sql sql) {
        return database.first(sql, Endpoints::map).orElseThrow(() -> Rejection.notFound("webhook endpoint"));
    }

    private static Endpoint map(Row row) throws SQLException {
        return new Endpoint(
                row.text("id"),
                row.flag("livemode"),
                URI.create(row.text("url")),
                row.texts("events"),
                row.text("format"),
                row.textOrNull("description"),
                row.flag("enabled"),
                row.time("created_at"));
    }
}
