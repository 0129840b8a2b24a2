package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.LocalDate;

/** One day in one currency. */
public final class StatisticsDay extends JsonBacked {
    public StatisticsDay(JsonObject json) {
        super(json);
    }

    public LocalDate date() {
        return json().date("date");
    }

    public String currency() {
        return json().text("currency");
    }

    public long paid() {
        return json().number("paid");
    }

    /** Ended unpaid after someone had tried to pay. */
    public long failed() {
        return json().number("failed");
    }

    public long captured() {
        return json().number("captured");
    }

    public long refunded() {
        return json().number("refunded");
    }
}
