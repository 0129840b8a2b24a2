package io.sarraf.webhook;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.platform.db.Row;
import java.sql.SQLException;
import java.time.Instant;

/**
 * Something that happened, as the API shows it and as a webhook's body.
 *
 * @param sequence rises with each event of one object, so that a receiver can tell which is newer
 * @param data the object as it was then, in JSON
 */
public record Event(
        String id,
        EventType type,
        boolean livemode,
        Instant createdAt,
        int sequence,
        @JsonRawValue String data) {
    static Event map(Row row) throws SQLException {
        return new Event(
                row.text("id"),
                EventType.labelled(row.text("type")).orElseThrow(),
                row.flag("livemode"),
                row.time("created_at"),
                row.integer("sequence"),
                row.text("data"));
    }
}
