package io.sarraf.rail.iso8583;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * Who the merchant is, to its acquirer.
 *
 * @param nameLocation field 43; null to use the merchant's name
 */
record Acceptor(
        String terminalId,
        String merchantId,
        @Nullable String acquirerId,
        String category,
        @Nullable String nameLocation,
        ZoneId zone) {}
