package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.LocalDate;
import java.util.List;

/** How payments have gone, by the UTC day on which each was made. */
public final class Statistics extends JsonBacked {
    public Statistics(JsonObject json) {
        super(json);
    }

    public LocalDate from() {
        return json().date("from");
    }

    public LocalDate to() {
        return json().date("to");
    }

    /** Those with nothing to count are left out. */
    public List<StatisticsDay> days() {
        return json().objects("days", StatisticsDay::new);
    }

    public List<FailureCount> failures() {
        return json().objects("failures", FailureCount::new);
    }
}
