package io.sarraf.app.cli;

import io.sarraf.client.model.Balance;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sarraf balance}. */
@Command(
        name = "balance",
        description = "Show what can be paid out to the merchant of the secret key, and what is held back.")
public final class BalanceCommand extends ClientCommand {
    @Option(names = "--vendor", paramLabel = "ID", description = "Show this vendor in place of the merchant.")
    private @Nullable String vendor;

    @Override
    int run() {
        return showAll(
                vendor == null
                        ? merchant().ledger().balances()
                        : merchant().vendors().balances(vendor),
                all -> TextTable.sections(all.stream().map(BalanceCommand::describe)));
    }

    private static String describe(Balance balance) {
        String currency = balance.currency();
        return TextTable.sections(Stream.of(
                new TextTable()
                        .field("Balance", AmountFormat.format(balance.amount(), currency))
                        .field("Payable", AmountFormat.format(balance.payable(), currency))
                        .field("Available", AmountFormat.format(balance.available(), currency))
                        .field("Pending", AmountFormat.format(balance.pending(), currency))
                        .field("Reserved", AmountFormat.format(balance.reserved(), currency)),
                TextTable.unlessEmpty(
                        balance.heldBack(),
                        (table, hold) -> table.row(
                                AmountFormat.format(hold.amount(), currency), PayoutTables.why(hold.reason(), hold)),
                        "HELD BACK",
                        "WHY")));
    }
}
