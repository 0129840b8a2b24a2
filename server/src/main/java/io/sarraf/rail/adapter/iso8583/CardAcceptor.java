package io.sarraf.rail.adapter.iso8583;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * Who the merchant is, to its acquirer.
 *
 * @param nameLocation field 43; null to use the merchant's name
 */
record CardAcceptor(Ids ids, String category, @Nullable String nameLocation, ZoneId zone) {
    /**
     * Stored with each payment, because the host finds the payment by these ids even after the rail's ids have changed.
     */
    record Ids(String terminal, String merchant, @Nullable String acquirer) {}
}
