package io.sarraf.webhook;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Json;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The event log, and the outbox that is written with it. */
public final class Events {
    private static final String SELECT = "select * from events where merchant_id = ? and livemode = ?";

    private final Database database;

    /** An {@link Event} that has no id yet. */
    public record NewEvent(EventType type, int sequence, Object data) {}

    public Events(Database database) {
        this.database = database;
    }

    /** Adds an object's events, and a delivery for each endpoint that wants one, to the commit of the change that they report. */
    public void publish(
            Commit commit,
            Tenant tenant,
            String objectId,
            List<NewEvent> newEvents,
            @Nullable ObjectWebhookUrl ownUrl,
            Instant now) {
        Iterator<String> ids = Ids.next("evt", now, newEvents.size());
        for (NewEvent each : newEvents) {
            add(
                    commit,
                    tenant,
                    objectId,
                    new Event(
                            ids.next(),
                            each.type(),
                            tenant.livemode(),
                            now,
                            each.sequence(),
                            Json.publish(each.data())),
                    ownUrl);
        }
    }

    private static void add(
            Commit commit, Tenant tenant, String objectId, Event event, @Nullable ObjectWebhookUrl ownUrl) {
        commit.add(Sql.of(
                """
                insert into events (merchant_id, livemode, id, type, object_id, sequence, data, created_at)
                select ?, ?, ?, ?, ?, ?, ?::json, ? from guard""",
                tenant,
                event.id(),
                event.type().label(),
                objectId,
                event.sequence(),
                event.data(),
                event.createdAt()));
        commit.add(Deliveries.toEndpoints(tenant, event, event.createdAt(), "from guard,"));
        if (ownUrl != null) {
            commit.add(Deliveries.toOwnUrl(tenant, event, ownUrl));
        }
    }

    public Event get(Tenant tenant, String id) {
        return database.first(Sql.of(SELECT, tenant).add("and id = ?", id), Event::map)
                .orElseThrow(() -> Rejection.notFound("event"));
    }

    public Page<Event> list(Tenant tenant, @Nullable EventType type, @Nullable String objectId, Page.Request page) {
        Sql select = Sql.of(SELECT, tenant)
                .addIfGiven("and type = ?", type == null ? null : type.label())
                .addIfGiven("and object_id = ?", objectId);
        return database.page(select, page, Event::map, Event::id);
    }

    /** An object's events up to a sequence number, oldest first. */
    public List<Event> history(Tenant tenant, String objectId, int lastSequence) {
        return database.list(
                Sql.of(SELECT, tenant)
                        .add("and object_id = ? and sequence <= ? order by sequence", objectId, lastSequence),
                Event::map);
    }
}
