package io.sarraf.app.cli;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.model.HoldReason;
import io.sarraf.client.model.Payout;
import io.sarraf.client.model.PayoutBatch;
import java.util.List;
import java.util.stream.Stream;

/** Formats batches and payouts as text for people to read. */
final class PayoutTables {
    private PayoutTables() {}

    static TextTable batches(List<PayoutBatch> batches) {
        return TextTable.of(
                batches,
                (table, batch) -> table.row(
                        batch.id(),
                        batch.livemode() ? "live" : "test",
                        AmountFormat.format(batch.amount(), batch.currency()),
                        batch.count(),
                        batch.pending(),
                        batch.heldBackCount(),
                        batch.createdAt()),
                "ID",
                "MODE",
                "AMOUNT",
                "PAYOUTS",
                "PENDING",
                "HELD BACK",
                "CREATED");
    }

    static String batch(PayoutBatch batch) {
        long unlisted = batch.heldBackCount() - batch.heldBack().size();
        return TextTable.sections(Stream.of(
                new TextTable()
                        .field("Batch", batch.id() + (batch.livemode() ? "" : " (test)"))
                        .field("Amount", AmountFormat.format(batch.amount(), batch.currency()))
                        .field("Payouts", batch.count() + ", with " + batch.pending() + " pending")
                        .field(
                                "From",
                                batch.debtor().name() + ", " + batch.debtor().iban())
                        .field("Created", batch.createdAt()),
                TextTable.unlessEmpty(
                        batch.heldBack(),
                        (table, held) -> table.row(
                                held.name(),
                                AmountFormat.format(held.amount(), batch.currency()),
                                held.merchantId(),
                                held.vendor(),
                                why(held.reason(), held)),
                        "HELD BACK",
                        "AMOUNT",
                        "MERCHANT",
                        "VENDOR",
                        "WHY"),
                unlisted > 0 ? "Held back and not listed: " + unlisted + " more." : ""));
    }

    static TextTable payouts(List<Payout> payouts) {
        return TextTable.of(
                payouts,
                (table, payout) -> table.row(
                        payout.id(),
                        payout.status(),
                        AmountFormat.format(payout.amount(), payout.currency()),
                        payout.name(),
                        payout.iban(),
                        payout.reason()),
                "ID",
                "STATUS",
                "AMOUNT",
                "NAME",
                "IBAN",
                "REASON");
    }

    /** @param held has the reason's own name, for a reason that only a newer server knows */
    static String why(HoldReason reason, JsonBacked held) {
        return switch (reason) {
            case ACCOUNT_RETURNED -> "The account returned a payout";
            case NO_ACCOUNT -> "There is no payout account";
            case SUSPENSE -> "It covers a loss in suspense, or a dispute of refunded money";
            case DEBT -> "It covers a debt of the merchant or a vendor";
            case SUSPENDED -> "The merchant is suspended";
            case BATCH_FULL -> "The batch is full";
            case ABOVE_MAXIMUM -> "One payout cannot be larger";
            case BELOW_MINIMUM -> "It is below the minimum";
            case RESERVE -> "It is in the rolling reserve";
            case PAYOUT_DELAY -> "The payout delay has not passed";
            case UNRECOGNIZED -> held.json().text("reason");
        };
    }
}
