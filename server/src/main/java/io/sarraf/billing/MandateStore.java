package io.sarraf.billing;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.customer.SavedCards;
import io.sarraf.payment.store.CommitParticipant;
import io.sarraf.platform.Json;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.webhook.EventType;
import io.sarraf.webhook.Events;
import io.sarraf.webhook.ObjectWebhookUrl;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads mandates, and writes each transition with a version check. */
public final class MandateStore {

    private final Database database;
    private final Events events;

    /** Someone else changed the mandate first. */
    static final class VersionConflict extends RuntimeException {
        VersionConflict() {
            super(null, null, false, false);
        }
    }

    public MandateStore(Database database, Events events) {
        this.database = database;
        this.events = events;
    }

    /**
     * Makes a mandate due in the commit that decides one of its payments. It also raises the version, so that a node
     * that read the payment as undecided cannot overwrite the due time.
     */
    public static CommitParticipant markingMandatesDue() {
        return (commit, before, after, now) -> {
            String mandateId = after.terms().onFile().mandateId();
            if (mandateId != null
                    && before.status().isUndecided()
                    && !after.status().isUndecided()) {
                commit.add(Sql.of(
                        "update mandates set due_at = ?, version = version + 1 from guard " + OF_TENANT + " and id = ?",
                        now,
                        after.tenant(),
                        mandateId));
            }
        };
    }

    Mandate get(Tenant tenant, String id) {
        return database.first(
                        Sql.of("select * from mandates " + OF_TENANT + " and id = ?", tenant, id), MandateStore::map)
                .orElseThrow(() -> Rejection.notFound("mandate"));
    }

    Page<Mandate> list(Tenant tenant, Mandate.@Nullable Status status, Page.Request page) {
        return database.page(
                Sql.of("select * from mandates " + OF_TENANT, tenant).addIfGiven("and status = ?", status),
                page,
                MandateStore::map,
                Mandate::id);
    }

    long count(Tenant tenant, Mandate.@Nullable Status status) {
        return database.count(
                Sql.of("select id from mandates " + OF_TENANT, tenant).addIfGiven("and status = ?", status));
    }

    List<Mandate> ofCard(Tenant tenant, String cardId) {
        return read(Sql.of(
                "select * from mandates " + OF_TENANT + " and card_id = ? and status <> 'canceled'", tenant, cardId));
    }

    List<Mandate> ofCustomer(Tenant tenant, String customerId) {
        return read(Sql.of(
                "select * from mandates " + OF_TENANT + " and plan ->> 'customer_id' = ? and status <> 'canceled'",
                tenant,
                customerId));
    }

    private List<Mandate> read(Sql select) {
        return database.list(select, MandateStore::map);
    }

    /** Adds a new mandate to the commit that stores its consent. */
    void insert(Commit commit, Mandate mandate) {
        commit.add(Sql.of(
                """
                insert into mandates (merchant_id, livemode, id, version, plan, standing, event_count, created_at, status, card_id)
                select ?, ?, ?, ?, ?::json, ?::json, ?, ?, ?, ? from guard""",
                mandate.tenant(),
                mandate.id(),
                mandate.version(),
                Json.store(mandate.plan()),
                Json.store(mandate.state()),
                mandate.eventCount(),
                mandate.createdAt(),
                mandate.status(),
                mandate.cardId()));
        publishEvents(
                commit, new MandateRules.Transition(mandate, List.of(EventType.MANDATE_CREATED)), mandate.createdAt());
    }

    /**
     * Lets a charge's first commit succeed only if the mandate is unchanged: not canceled, and its period still free.
     */
    void updateWith(Commit commit, MandateRules.Transition transition) {
        commit.onlyIf(update(transition.mandate(), null), VersionConflict::new);
    }

    /**
     * Stores a transition and leaves the mandate due, because more work may be waiting. If the next run finds none, it
     * calls {@link #setDueTime}.
     */
    Mandate update(MandateRules.Transition transition, Instant now) {
        var commit = new Commit(update(transition.mandate(), now));
        publishEvents(commit, transition, now);
        if (!commit.runOn(database)) {
            throw new VersionConflict();
        }
        return transition.mandate();
    }

    /** Sets the due time, and erases a card that was given for a mandate that has ended. */
    void setDueTime(Mandate mandate, @Nullable Instant dueAt, @Nullable String reservedCardId) {
        var commit = new Commit(Sql.of(
                "update mandates set due_at = ? " + OF_TENANT + " and id = ? and version = ?",
                dueAt,
                mandate.tenant(),
                mandate.id(),
                mandate.version()));
        if (reservedCardId != null) {
            SavedCards.eraseReserved(commit, mandate.tenant(), reservedCardId, mandate.id());
        }
        commit.runOn(database);
    }

    /** Makes every mandate with a scheduled charge due. The new version stops a node that is about to postpone one. */
    void markScheduledDue(Tenant tenant) {
        database.update(Sql.of(
                "update mandates set due_at = created_at, version = version + 1 " + OF_TENANT
                        + " and due_at is not null",
                tenant));
    }

    private static Sql update(Mandate mandate, @Nullable Instant dueAt) {
        return Sql.of(
                        "update mandates set version = ?, standing = ?::json, event_count = ?, status = ?, card_id = ?, due_at = coalesce(?, due_at)",
                        mandate.version(),
                        Json.store(mandate.state()),
                        mandate.eventCount(),
                        mandate.status(),
                        mandate.cardId(),
                        dueAt)
                .add(OF_TENANT + " and id = ? and version = ?", mandate.tenant(), mandate.id(), mandate.version() - 1);
    }

    private void publishEvents(Commit commit, MandateRules.Transition transition, Instant now) {
        Mandate mandate = transition.mandate();
        int before = mandate.eventCount() - transition.events().size();
        List<Events.NewEvent> newEvents = IntStream.range(0, transition.events().size())
                .mapToObj(i -> new Events.NewEvent(
                        transition.events().get(i), before + i + 1, MandateView.of(mandate, null, now)))
                .toList();
        events.publish(
                commit,
                mandate.tenant(),
                mandate.id(),
                newEvents,
                ObjectWebhookUrl.of(mandate.plan().webhookUrl(), mandate.plan().api()),
                now);
    }

    private static Mandate map(Row row) throws SQLException {
        return new Mandate(
                row.tenant(),
                row.text("id"),
                row.integer("version"),
                row.json("plan", Mandate.Plan.class),
                row.json("standing", Mandate.State.class),
                row.integer("event_count"),
                row.time("created_at"));
    }
}
