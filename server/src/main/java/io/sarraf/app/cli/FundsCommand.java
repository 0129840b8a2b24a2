package io.sarraf.app.cli;

import io.sarraf.client.model.ApiKey;
import io.sarraf.client.model.Funds;
import io.sarraf.client.model.FundsTotals;
import io.sarraf.client.model.PartyFunds;
import io.sarraf.client.request.FundsFilter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sarraf funds}. */
@Command(name = "funds", description = "Show what the rails have collected, what is owed, and who is in debt.")
public final class FundsCommand extends ClientCommand {
    @Option(names = "--mode", paramLabel = "MODE", description = "test or live (default: live).")
    private ApiKey.Mode mode = ApiKey.Mode.LIVE;

    @Option(names = "--merchant", paramLabel = "ID", description = "Only this merchant and its vendors.")
    private @Nullable String merchant;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "At most this many in each list, largest first (default: 20).")
    private int limit = 20;

    @Override
    int run() {
        requirePositiveLimit(limit);
        List<Funds> report =
                operator().funds(FundsFilter.of(mode).merchantId(merchant).limit(limit));
        if (report.isEmpty() && !wantsJson()) {
            note("No " + TextTable.text(mode) + " money has moved. --mode chooses test or live.");
            return ExitCode.DONE;
        }
        showAll(report, all -> TextTable.sections(all.stream().map(this::describe)));
        if (report.stream()
                .flatMap(funds -> Stream.of(funds.owed(), funds.debts(), funds.shortfalls(), funds.suspense()))
                .anyMatch(parties -> parties.size() == limit)) {
            note("A list may have more. Raise --limit to see them.");
        }
        return ExitCode.DONE;
    }

    private String describe(Funds funds) {
        String currency = funds.currency();
        FundsTotals totals = funds.totals();
        return TextTable.sections(Stream.of(
                new TextTable("FUNDS IN " + currency, mode.toString())
                        .field("Collected by rails", AmountFormat.format(totals.collected(), currency))
                        .field("Adjusted against bank", AmountFormat.format(totals.bank(), currency))
                        .field("Paid directly by rails", AmountFormat.format(totals.direct(), currency))
                        .field("Owed", AmountFormat.format(totals.owed(), currency))
                        .field("Debt", AmountFormat.format(totals.debt(), currency))
                        .field("Set aside", AmountFormat.format(totals.setAside(), currency))
                        .field("Suspense", AmountFormat.format(totals.suspense(), currency))
                        .field("Fees", AmountFormat.format(totals.fees(), currency))
                        .field("Payouts pending", AmountFormat.format(totals.payoutsPending(), currency))
                        .field("Paid out", AmountFormat.format(totals.paidOut(), currency))
                        .field("Shortfall", AmountFormat.format(totals.shortfall(), currency)),
                TextTable.unlessEmpty(
                        funds.rails(),
                        (table, rail) -> table.row(rail.rail(), AmountFormat.format(rail.amount(), currency)),
                        "RAIL",
                        "COLLECTED"),
                parties("OWED TO", funds.owed(), currency),
                parties("IN DEBT", funds.debts(), currency),
                parties("SHORTFALL OF", funds.shortfalls(), currency),
                parties("SUSPENSE OF", funds.suspense(), currency)));
    }

    private static TextTable parties(String heading, List<PartyFunds> parties, String currency) {
        return TextTable.unlessEmpty(
                parties,
                (table, party) -> table.row(
                        party.name(),
                        AmountFormat.format(party.amount(), currency),
                        party.merchantId(),
                        party.vendor()),
                heading,
                "AMOUNT",
                "MERCHANT",
                "VENDOR");
    }
}
