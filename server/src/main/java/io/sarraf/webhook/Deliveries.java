package io.sarraf.webhook;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.jobs.JobQueue;
import io.sarraf.platform.jobs.RetentionJob;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import java.net.URI;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The outbox and the delivery log. */
public final class Deliveries {
    public static final RetentionJob.Rule FINISHED = new RetentionJob.Rule(
            "deliveries",
            true,
            "event_id",
            now -> Ids.lowestAt("evt", now.minus(Duration.ofDays(30))),
            "and due_at is null");

    private static final Duration LEASE = WebhookSender.DEADLINE.plusSeconds(5);
    private static final String INSERT =
            "insert into deliveries (merchant_id, livemode, event_id, target, own_url, own_format, lane, due_at)";
    private static final String OF_EVENT = "where merchant_id = ? and livemode = ? and event_id = ?";

    private final Database database;
    private final SigningSecrets secrets;

    /**
     * A delivery that this node is to try now.
     *
     * @param url null if its endpoint has since been deleted or disabled
     * @param failures the tries before this one since the event was published or last resent
     */
    public record Leased(
            Tenant tenant,
            Event event,
            String target,
            @Nullable URI url,
            String format,
            Supplier<List<Secret>> secrets,
            int attempt,
            int failures,
            Instant at) {}

    public Deliveries(Database database, SigningSecrets secrets) {
        this.database = database;
        this.secrets = secrets;
    }

    /** Reads the endpoints in the commit itself, so that one made a moment ago on another node is not missed. */
    static Sql toEndpoints(Tenant tenant, Event event, Instant due, String from) {
        return Sql.of(INSERT + " select merchant_id, livemode, ?, id, null, null, id, ?", event.id(), due)
                .add(from)
                .add(
                        "webhook_endpoints where merchant_id = ? and livemode = ? and enabled and events && ?",
                        tenant,
                        event.type().subscriptions());
    }

    static Sql toOwnUrl(Tenant tenant, Event event, ObjectWebhookUrl own) {
        return Sql.of(
                INSERT + " select ?, ?, ?, ?, ?, ?, ?, ? from guard",
                tenant,
                event.id(),
                SigningSecrets.OWN_URL,
                own.url().toString(),
                own.format(),
                tenant + "/" + own.url().getAuthority(),
                event.createdAt());
    }

    /**
     * Sends an event again to the receivers that are subscribed to it now, with a new retry schedule.
     *
     * @param endpointId limits the receivers to one endpoint
     * @param format limits the receivers to those of one format
     */
    public void resend(Tenant tenant, Event event, @Nullable String endpointId, @Nullable String format, Instant now) {
        int queued = database.inTransaction(() -> {
            Sql toEndpoints = toEndpoints(tenant, event, now, "from")
                    .addIfGiven("and id = ?", endpointId)
                    .addIfGiven("and format = ?", format)
                    .add("""
                    on conflict (merchant_id, livemode, event_id, target)
                    do update set due_at = excluded.due_at, resent_after = deliveries.attempts""");
            Sql toOwnUrl = Sql.of(
                            "update deliveries set due_at = ?, resent_after = attempts " + OF_EVENT + " and target = ?",
                            now,
                            tenant,
                            event.id(),
                            SigningSecrets.OWN_URL)
                    .addIfGiven("and own_format = ?", format);
            return database.update(toEndpoints) + (endpointId == null ? database.update(toOwnUrl) : 0);
        });
        if (queued == 0) {
            throw Rejection.conflict(
                    "no_receiver",
                    "Nothing was resent: no such endpoint is enabled and subscribed to this type of event.");
        }
    }

    public Page<DeliveryAttempt> attempts(Tenant tenant, String eventId, Page.Request page) {
        return database.page(
                Sql.of("select * from delivery_attempts " + OF_EVENT, tenant, eventId),
                page,
                Deliveries::attempt,
                DeliveryAttempt::id);
    }

    /** The delivery status of one event at one receiver. */
    public record Summary(
            Event event,
            int attempts,
            boolean pending,
            @Nullable Integer lastStatus,
            @Nullable Instant lastAttemptAt) {}

    /** The newest deliveries in one format, of one object or of all. */
    public List<Summary> summaries(Tenant tenant, String format, @Nullable String objectId, int max) {
        return database.list(
                Sql.of("""
                select e.*, d.attempts, d.due_at, last.response_status, last.created_at as last_attempt_at
                from deliveries d
                join events e on e.merchant_id = d.merchant_id and e.livemode = d.livemode and e.id = d.event_id
                left join webhook_endpoints p on p.merchant_id = d.merchant_id and p.livemode = d.livemode and p.id = d.target
                left join lateral (select * from delivery_attempts a
                    where a.merchant_id = d.merchant_id and a.livemode = d.livemode and a.event_id = d.event_id and a.target = d.target
                    order by a.id desc limit 1) last on true
                where d.merchant_id = ? and d.livemode = ? and coalesce(d.own_format, p.format) = ?
                    and (d.due_at is not null or last.id is not null)""", tenant, format)
                        .addIfGiven("and e.object_id = ?", objectId)
                        .add("order by d.event_id desc limit ?", max),
                row -> new Summary(
                        Event.map(row),
                        row.integer("attempts"),
                        row.timeOrNull("due_at") != null,
                        row.integerOrNull("response_status"),
                        row.timeOrNull("last_attempt_at")));
    }

    List<Leased> lease(JobQueue queue, int max, Instant now) {
        Tenant tenant = queue.tenant();
        return database.list(
                Sql.of("""
                with due as materialized (
                    select event_id, target from deliveries
                    where merchant_id = ? and livemode = ? and lane = ? and due_at <= ?
                    order by due_at limit ? for update skip locked
                ), leased as (
                    update deliveries d set due_at = ?, attempts = attempts + 1 from due
                    where d.merchant_id = ? and d.livemode = ? and d.event_id = due.event_id and d.target = due.target
                    returning d.*
                )
                select e.*, d.target, d.attempts, d.resent_after, coalesce(d.own_url, p.url) as url,
                    coalesce(d.own_format, p.format, 'native') as format,
                    s.sealed, s.sealed_previous, s.previous_until
                from leased d
                join events e on e.merchant_id = ? and e.livemode = ? and e.id = d.event_id
                left join webhook_endpoints p on p.merchant_id = ? and p.livemode = ? and p.id = d.target and p.enabled
                left join webhook_secrets s on s.merchant_id = ? and s.livemode = ? and s.target = d.target""", tenant, queue.name(), now, max, now.plus(LEASE), tenant, tenant, tenant, tenant), row -> {
                    String url = row.textOrNull("url");
                    String target = row.text("target");
                    int attempt = row.integer("attempts");
                    return new Leased(
                            tenant,
                            Event.map(row),
                            target,
                            url == null ? null : URI.create(url),
                            row.text("format"),
                            secrets.inForce(tenant, target, row),
                            attempt,
                            attempt - 1 - row.integer("resent_after"),
                            now);
                });
    }

    void record(Leased delivery, WebhookSender.Result result, Duration took, @Nullable Instant next) {
        var commit = new Commit(Sql.of(
                """
                insert into delivery_attempts (merchant_id, livemode, event_id, id, target, url, attempt, response_status,
                    error, duration_ms, next_attempt_at, created_at)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                delivery.tenant(),
                delivery.event().id(),
                Ids.next("del", delivery.at()),
                delivery.target(),
                String.valueOf(delivery.url()),
                delivery.attempt(),
                result.status(),
                result.error(),
                took.toMillis(),
                next,
                delivery.at()));
        commit.add(reschedule(delivery, next, "from guard"));
        commit.runOn(database);
    }

    /** Extends the lease for a format that gives its receivers more time than the native format does. */
    void extendLease(Leased delivery, Duration maxDuration) {
        Duration extra = maxDuration.minus(WebhookSender.DEADLINE);
        if (extra.isPositive()) {
            database.update(reschedule(delivery, delivery.at().plus(LEASE).plus(extra), ""));
        }
    }

    void drop(Leased delivery) {
        database.update(reschedule(delivery, null, ""));
    }

    /** Does nothing if the delivery was leased again or resent meanwhile, because the later change takes priority. */
    private static Sql reschedule(Leased delivery, @Nullable Instant next, String from) {
        return Sql.of("update deliveries set due_at = ?", next)
                .add(from)
                .add(OF_EVENT, delivery.tenant(), delivery.event().id())
                .add(
                        "and target = ? and attempts = ? and resent_after < attempts",
                        delivery.target(),
                        delivery.attempt());
    }

    private static DeliveryAttempt attempt(Row row) throws SQLException {
        String target = row.text("target");
        String error = row.textOrNull("error");
        return DeliveryAttemptBuilder.builder()
                .id(row.text("id"))
                .eventId(row.text("event_id"))
                .url(row.text("url"))
                .attempt(row.integer("attempt"))
                .status(DeliveryAttempt.Status.given(error))
                .durationMs(row.number("duration_ms"))
                .createdAt(row.time("created_at"))
                .endpointId(target.equals(SigningSecrets.OWN_URL) ? null : target)
                .responseStatus(row.integerOrNull("response_status"))
                .error(error)
                .nextAttemptAt(row.timeOrNull("next_attempt_at"))
                .build();
    }
}
