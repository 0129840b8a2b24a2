package io.sarraf.app.cli;

import io.sarraf.client.PayoutBatches;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.model.Payout;
import io.sarraf.client.model.PayoutBatch;
import io.sarraf.client.request.DebtorRequest;
import io.sarraf.client.request.PayoutBatchRequest;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sarraf payout-batches}. */
@Command(
        name = "payout-batches",
        description = "Pay merchants and vendors, and record what the bank did.",
        subcommands = {
            PayoutBatchCommands.Create.class,
            PayoutBatchCommands.ListAll.class,
            PayoutBatchCommands.Show.class,
            PayoutBatchCommands.Payouts.class,
            PayoutBatchCommands.Export.class,
            PayoutBatchCommands.MarkPaid.class,
            PayoutBatchCommands.MarkReturned.class
        })
public final class PayoutBatchCommands {
    private PayoutBatchCommands() {}

    @Command(
            name = "create",
            description = "Make a batch of every available balance in a currency, and show whom it held back.",
            footer =
                    "%nSarraf does not send the money. Give the file from `export` to your bank, and then run `mark-paid`.")
    static final class Create extends IdempotentCommand {
        @Parameters(index = "0", paramLabel = "CURRENCY", description = "Such as MAD, LYD or USD.")
        private String currency = "";

        @Option(names = "--mode", required = true, paramLabel = "MODE", description = "test or live. Required.")
        private ApiKey.Mode mode = ApiKey.Mode.TEST;

        @Option(
                names = "--from-name",
                required = true,
                paramLabel = "NAME",
                description = "The holder of the operator's account. Required.")
        private String name = "";

        @Option(
                names = "--from-iban",
                required = true,
                paramLabel = "IBAN",
                description = "The operator's account, which pays. Required.")
        private String iban = "";

        @Option(names = "--from-bic", paramLabel = "BIC", description = "The bank of that account.")
        private @Nullable String bic;

        @Option(
                names = "--min-amount",
                paramLabel = "AMOUNT",
                description = "Hold back smaller balances. In major units, such as 50.00.")
        private @Nullable String minimum;

        @Option(names = "--merchant", paramLabel = "ID", description = "Only this merchant and its vendors.")
        private @Nullable String merchant;

        @Override
        int run() {
            var request = PayoutBatchRequest.of(
                            mode,
                            AmountFormat.currency(currency).getCurrencyCode(),
                            DebtorRequest.of(name, iban).bic(bic))
                    .merchantId(merchant);
            PayoutBatch made = idempotentOperator()
                    .payoutBatches()
                    .create(minimum == null ? request : request.minAmount(AmountFormat.parse(minimum, currency)));
            return showBatch(
                    this, current(made, () -> operator().payoutBatches().get(made.id())));
        }
    }

    @Command(name = "list", description = "List batches, newest first.")
    static final class ListAll extends ListCommand {
        @Override
        int run() {
            return show(operator().payoutBatches().list(), PayoutTables::batches);
        }
    }

    @Command(name = "show", description = "Show a batch, with whom it held back and why.")
    static final class Show extends ClientCommand {
        @Parameters(index = "0", paramLabel = "BATCH", description = "Its id.")
        private String id = "";

        @Override
        int run() {
            return showBatch(this, operator().payoutBatches().get(id));
        }
    }

    @Command(name = "payouts", description = "List the payouts of a batch.")
    static final class Payouts extends ListCommand {
        @Parameters(index = "0", paramLabel = "BATCH", description = "Its id.")
        private String id = "";

        @Override
        int run() {
            return show(operator().payoutBatches().payouts(id), PayoutTables::payouts);
        }
    }

    @Command(name = "export", description = "Write a batch's pending payouts to a file for the bank.")
    static final class Export extends ClientCommand {
        @Parameters(index = "0", paramLabel = "BATCH", description = "Its id.")
        private String id = "";

        @Parameters(
                index = "1",
                paramLabel = "FILE",
                description = "Ends in .csv, or in .xml for ISO 20022 pain.001. An existing file is replaced.")
        private Path file = Path.of("");

        @Override
        int run() {
            String name = file.toString().toLowerCase(Locale.ROOT);
            if (!name.endsWith(".csv") && !name.endsWith(".xml")) {
                throw new IllegalArgumentException("The file's name must end in .csv or .xml.");
            }
            PayoutBatches batches = operator().payoutBatches();
            try {
                Path written = name.endsWith(".csv") ? batches.exportCsv(id, file) : batches.exportPain001(id, file);
                print(
                        wantsJson()
                                ? JsonObject.EMPTY
                                        .with("file", written.toString())
                                        .toPrettyJson()
                                : "Wrote " + written);
                return ExitCode.DONE;
            } catch (UncheckedIOException e) {
                throw new IllegalArgumentException(
                        file + " cannot be written. Check that its folder exists, and that you may write there.", e);
            }
        }
    }

    @Command(name = "mark-paid", description = "Record that the bank has paid a batch, or one payout of it.")
    static final class MarkPaid extends ClientCommand {
        @Parameters(index = "0", paramLabel = "BATCH", description = "Its id.")
        private String id = "";

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "PAYOUT",
                description = "Its id (default: every pending payout).")
        private @Nullable String payout;

        @Override
        int run() {
            PayoutBatches batches = operator().payoutBatches();
            return payout == null
                    ? showBatch(this, batches.markPaid(id))
                    : showPayout(this, batches.markPaid(id, payout));
        }
    }

    @Command(name = "mark-returned", description = "Record that a payout came back. Its money returns to the balance.")
    static final class MarkReturned extends ClientCommand {
        @Parameters(index = "0", paramLabel = "BATCH", description = "Its id.")
        private String id = "";

        @Parameters(index = "1", paramLabel = "PAYOUT", description = "Its id, from `payout-batches payouts`.")
        private String payout = "";

        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "What the bank said. Required.")
        private String reason = "";

        @Override
        int run() {
            Payout returned = operator().payoutBatches().markReturned(id, payout, reason);
            note("To pay this account again, run `sarraf payout-accounts confirm " + returned.merchantId() + " "
                    + returned.iban() + "`.");
            return showPayout(this, returned);
        }
    }

    private static int showBatch(ClientCommand command, PayoutBatch batch) {
        command.show(batch, () -> PayoutTables.batch(batch));
        return ExitCode.DONE;
    }

    private static int showPayout(ClientCommand command, Payout payout) {
        command.show(payout, () -> PayoutTables.payouts(List.of(payout)).toString());
        return ExitCode.DONE;
    }
}
