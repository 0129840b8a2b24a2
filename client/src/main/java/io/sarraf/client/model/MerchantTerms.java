package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The operator's terms for a merchant, which both of them can read. An older server does not send them, and then each has
 * its default.
 */
public abstract sealed class MerchantTerms extends JsonBacked permits KeyHolder, Merchant {
    MerchantTerms(JsonObject json) {
        super(json);
    }

    public MerchantStatus status() {
        return json().has("status") ? json().constant("status", MerchantStatus.UNRECOGNIZED) : MerchantStatus.ACTIVE;
    }

    /** How many days after its capture a payment's money can be paid out. */
    public int payoutDelayDays() {
        return json().has("payout_delay_days") ? json().integer("payout_delay_days") : 0;
    }

    public Reserve reserve() {
        return new Reserve(json().objectOrEmpty("reserve"));
    }

    /** By currency code, how far refunds may take the merchant and its vendors below zero. Other currencies have no limit. */
    public Map<String, Long> overdraftLimit() {
        JsonObject limits = json().objectOrEmpty("overdraft_limit");
        Map<String, Long> byCurrency = new TreeMap<>();
        limits.toMap().keySet().forEach(code -> byCurrency.put(code, limits.number(code)));
        return Collections.unmodifiableMap(byCurrency);
    }

    /** An IANA time zone. New mandates use it unless they name their own. */
    public String timeZone() {
        return json().has("time_zone") ? json().text("time_zone") : "UTC";
    }

    /** Whether a reference can be paid only once. */
    public boolean uniqueReferences() {
        return json().flag("unique_references");
    }
}
