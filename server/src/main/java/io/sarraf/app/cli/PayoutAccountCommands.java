package io.sarraf.app.cli;

import io.sarraf.client.PayoutBatches;
import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.model.PayoutAccount;
import io.sarraf.client.model.ReturnedAccount;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sarraf payout-accounts}. */
@Command(
        name = "payout-accounts",
        description = "Manage the bank accounts that payouts go to.",
        subcommands = {
            PayoutAccountCommands.SetAccount.class,
            PayoutAccountCommands.ListAll.class,
            PayoutAccountCommands.Remove.class,
            PayoutAccountCommands.Returned.class,
            PayoutAccountCommands.Confirm.class
        })
public final class PayoutAccountCommands {
    private PayoutAccountCommands() {}

    @Command(
            name = "set",
            description = "Set a merchant's account for one currency, in both modes. This also confirms the account.")
    static final class SetAccount extends ClientCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Parameters(index = "1", paramLabel = "CURRENCY", description = "Such as MAD, LYD or USD.")
        private String currency = "";

        @Parameters(index = "2", paramLabel = "IBAN", description = "The merchant's account.")
        private String iban = "";

        @Override
        int run() {
            PayoutBatches batches = operator().payoutBatches();
            batches.setAccount(merchant, AmountFormat.currency(currency).getCurrencyCode(), iban);
            try {
                return showAll(batches.accounts(merchant), PayoutAccountCommands::accounts);
            } catch (PaymentApiException e) {
                note("The account is set, but the accounts could not be listed: " + e.getMessage());
                return ExitCode.DONE;
            }
        }
    }

    @Command(name = "list", description = "List a merchant's payout accounts.")
    static final class ListAll extends ClientCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Override
        int run() {
            return showAll(operator().payoutBatches().accounts(merchant), PayoutAccountCommands::accounts);
        }
    }

    @Command(name = "remove", description = "Remove a merchant's account for one currency.")
    static final class Remove extends ClientCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Parameters(index = "1", paramLabel = "CURRENCY", description = "Such as MAD, LYD or USD.")
        private String currency = "";

        @Override
        int run() {
            String code = AmountFormat.currency(currency).getCurrencyCode();
            List<PayoutAccount> left = operator().payoutBatches().removeAccount(merchant, code);
            note("Removed. If the merchant has an account for bank payments in " + code
                    + ", batches now pay that one.");
            return showWhatIsLeft(this, left, PayoutAccountCommands::accounts);
        }
    }

    @Command(name = "returned", description = "List the accounts that are not paid, because they returned a payout.")
    static final class Returned extends ClientCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Override
        int run() {
            return showAll(operator().payoutBatches().returnedAccounts(merchant), PayoutAccountCommands::returned);
        }
    }

    @Command(name = "confirm", description = "Let batches pay a returned account again.")
    static final class Confirm extends ClientCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Parameters(index = "1", paramLabel = "IBAN", description = "From `payout-accounts returned`.")
        private String iban = "";

        @Override
        int run() {
            List<ReturnedAccount> held = operator().payoutBatches().confirmAccount(merchant, iban);
            note("Confirmed. Batches can pay this account again." + (held.isEmpty() ? "" : " Others are still held."));
            return showWhatIsLeft(this, held, PayoutAccountCommands::returned);
        }
    }

    /** After a change, "There are none" would read as if there had been nothing to change. */
    private static <T extends JsonBacked> int showWhatIsLeft(
            ClientCommand command, List<T> left, Function<List<T>, String> forPeople) {
        return left.isEmpty() && !command.wantsJson() ? ExitCode.DONE : command.showAll(left, forPeople);
    }

    private static String accounts(List<PayoutAccount> accounts) {
        return TextTable.of(
                        accounts, (table, account) -> table.row(account.currency(), account.iban()), "CURRENCY", "IBAN")
                .toString();
    }

    private static String returned(List<ReturnedAccount> accounts) {
        return TextTable.of(
                        accounts,
                        (table, account) -> table.row(
                                account.iban(),
                                account.livemode() ? "live" : "test",
                                account.name(),
                                account.vendor(),
                                account.payoutId(),
                                account.reason()),
                        "IBAN",
                        "MODE",
                        "NAME",
                        "VENDOR",
                        "PAYOUT",
                        "REASON")
                .toString();
    }
}
