package io.sarraf.rail.adapter.iso8583;

import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Numbers messages from the database's one sequence, so that no two nodes use the same number at the same time. */
record TraceNumbers(Database database, InstantSource clock) {
    private static final DateTimeFormatter SENT_AT =
            DateTimeFormatter.ofPattern("MMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Identifies a message. It is stored before the message is sent. */
    record Trace(int type, long serial, Instant at) {
        String number() {
            return digits(serial % 999_999 + 1, 6);
        }

        String sentAt() {
            return SENT_AT.format(at);
        }

        /** The year's last digit, the day of the year, and eight digits of the serial number. */
        String retrievalReference() {
            LocalDate day = LocalDate.ofInstant(at, ZoneOffset.UTC);
            return digits(day.getYear() % 10, 1) + digits(day.getDayOfYear(), 3) + digits(serial % 100_000_000, 8);
        }
    }

    Trace next(int type) {
        return new Trace(
                type,
                database.one(Sql.of("select nextval('iso8583_traces')"), row -> row.number("nextval")),
                clock.instant());
    }

    static String digits(long number, int width) {
        return String.format(Locale.ROOT, "%0" + width + "d", number);
    }
}
