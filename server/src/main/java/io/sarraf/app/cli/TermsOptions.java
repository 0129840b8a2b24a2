package io.sarraf.app.cli;

import io.sarraf.client.model.Merchant;
import io.sarraf.client.request.MerchantRequest;
import io.sarraf.client.request.ReserveRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set the operator's terms for a merchant. A term that is not named stays as it is. */
final class TermsOptions {
    private static final String NO_LIMIT = "none";

    @Option(
            names = "--payout-delay-days",
            paramLabel = "N",
            description = "Days from a capture until its money can be paid out; 0 at first.")
    private @Nullable Integer delayDays;

    @Option(
            names = "--reserve-bps",
            paramLabel = "N",
            description = "The share of each payment kept in reserve: 1000 is 10%%. A 0 removes the reserve.")
    private @Nullable Integer reserveBps;

    @Option(
            names = "--reserve-days",
            paramLabel = "N",
            description = "Days from a capture until its reserve can be paid out.")
    private @Nullable Integer reserveDays;

    @Option(
            names = "--overdraft-limit",
            paramLabel = "CODE=AMOUNT",
            split = ",",
            description =
                    "How far refunds may take the balance below zero, such as MAD=500.00. MAD=0 allows no overdraft, and MAD="
                            + NO_LIMIT + " removes the limit.")
    private Map<String, String> overdraftLimits = new LinkedHashMap<>();

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "For new mandates, such as Africa/Tripoli; UTC at first.")
    private @Nullable String timeZone;

    @Option(
            names = "--unique-references",
            negatable = true,
            description = "Let each reference be paid only once; off at first.")
    private @Nullable Boolean uniqueReferences;

    /** @param now null for a new merchant */
    MerchantRequest addTo(MerchantRequest other, @Nullable Merchant now) {
        MerchantRequest request = other.timeZone(timeZone).reserve(reserve(now)).overdraftLimit(overdraftLimit(now));
        request = delayDays == null ? request : request.payoutDelayDays(delayDays);
        return uniqueReferences == null ? request : request.uniqueReferences(uniqueReferences);
    }

    private @Nullable ReserveRequest reserve(@Nullable Merchant now) {
        if (reserveBps == null && reserveDays == null) {
            return null;
        }
        int share = reserveBps != null
                ? reserveBps
                : now == null ? 0 : now.reserve().percentBps();
        int days = reserveDays != null
                ? reserveDays
                : now == null ? 0 : now.reserve().days();
        if (share == 0 ? reserveBps == null : days == 0) {
            throw new IllegalArgumentException(
                    "A reserve needs both --reserve-bps and --reserve-days, above zero. To remove it, give --reserve-bps 0.");
        }
        return ReserveRequest.of(share, days);
    }

    private @Nullable Map<String, Long> overdraftLimit(@Nullable Merchant now) {
        if (overdraftLimits.isEmpty()) {
            return null;
        }
        Map<String, Long> limits = new TreeMap<>(now == null ? Map.of() : now.overdraftLimit());
        overdraftLimits.forEach((typed, amount) -> {
            String code = AmountFormat.currency(typed).getCurrencyCode();
            if (amount.equalsIgnoreCase(NO_LIMIT)) {
                limits.remove(code);
            } else {
                limits.put(code, AmountFormat.parseOrZero(amount, code));
            }
        });
        return limits;
    }
}
