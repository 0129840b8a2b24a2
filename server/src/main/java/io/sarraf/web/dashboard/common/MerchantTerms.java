package io.sarraf.web.dashboard.common;

import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.view.Block;

/** Shows the terms that the operator has set for a merchant. Both read the same fields, from different routes. */
public final class MerchantTerms {
    private MerchantTerms() {}

    public static Block.Facts payouts(ApiObject merchant) {
        return Block.Facts.of(
                "Payout terms",
                "Payout delay",
                merchant.number("payout_delay_days") == 0
                        ? "None"
                        : days(merchant.number("payout_delay_days")) + " after capture",
                "Rolling reserve",
                merchant.number("reserve.percent_bps") == 0
                        ? "None"
                        : merchant.percent("reserve.percent_bps") + "% of each payment, for "
                                + days(merchant.number("reserve.days")),
                "Overdraft limit",
                merchant.has("overdraft_limit")
                        ? merchant.amounts("overdraft_limit") + "\nNo limit in other currencies"
                        : "No limit");
    }

    public static Block.Facts payments(ApiObject merchant) {
        return Block.Facts.of(
                "Payment terms",
                "Time zone",
                merchant.text("time_zone"),
                "A reference can be paid",
                merchant.flag("unique_references") ? "Only once" : "More than once");
    }

    private static String days(long count) {
        return count + (count == 1 ? " day" : " days");
    }
}
