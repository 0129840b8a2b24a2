package io.sarraf.app.cli;

import io.sarraf.client.model.AdjustedAgainst;
import io.sarraf.client.model.Adjustment;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.request.AdjustmentRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sarraf adjustments}. */
@Command(
        name = "adjustments",
        description = "Post and list corrections to balances.",
        subcommands = {AdjustmentCommands.Create.class, AdjustmentCommands.ListAll.class})
public final class AdjustmentCommands {
    private AdjustmentCommands() {}

    /** Otherwise a mistyped amount such as -25,00 is taken for an unknown option, and the error is about something else. */
    static final class MinusStartsAnAmount implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().unmatchedOptionsArePositionalParams(true);
            return command;
        }
    }

    @Command(
            name = "create",
            modelTransformer = MinusStartsAnAmount.class,
            description = "Credit or debit a merchant or a vendor. To undo it, post the opposite amount.",
            footer =
                    "%nExample: sarraf adjustments create mer_123 -25.00 MAD --mode live --against fees --reason 'Fee for March' --idempotency-key fee-march")
    static final class Create extends IdempotentCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Parameters(
                index = "1",
                paramLabel = "AMOUNT",
                description = "In major units: 25.00 adds to the balance, and -25.00 takes from it.")
        private String amount = "";

        @Parameters(index = "2", paramLabel = "CURRENCY", description = "Such as MAD, LYD or USD.")
        private String currency = "";

        @Option(names = "--mode", required = true, paramLabel = "MODE", description = "test or live. Required.")
        private ApiKey.Mode mode = ApiKey.Mode.TEST;

        @Option(
                names = "--against",
                required = true,
                paramLabel = "ACCOUNT",
                description = "The other side: suspense, fees, or bank for a transfer outside a payout. Required.")
        private AdjustedAgainst against = AdjustedAgainst.SUSPENSE;

        @Option(
                names = "--reason",
                required = true,
                paramLabel = "TEXT",
                description = "The merchant sees it. Required.")
        private String reason = "";

        @Option(names = "--vendor", paramLabel = "ID", description = "Adjust this vendor in place of the merchant.")
        private @Nullable String vendor;

        @Override
        int run() {
            AdjustmentRequest request = AdjustmentRequest.of(
                            mode, AmountFormat.parseSigned(amount, currency), currency, against, reason)
                    .vendor(vendor);
            Adjustment posted = idempotentOperator().adjustments().create(merchant, request);
            show(posted, () -> table(List.of(posted)).toString());
            return ExitCode.DONE;
        }
    }

    @Command(name = "list", description = "List the adjustments of a merchant and its vendors, newest first.")
    static final class ListAll extends ListCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Option(names = "--mode", paramLabel = "MODE", description = "test or live (default: both).")
        private ApiKey.@Nullable Mode mode;

        @Override
        int run() {
            return show(operator().adjustments().list(merchant, mode), AdjustmentCommands::table);
        }
    }

    private static TextTable table(List<Adjustment> adjustments) {
        return TextTable.of(
                adjustments,
                (table, each) -> table.row(
                        each.id(),
                        each.livemode() ? "live" : "test",
                        each.vendor(),
                        AmountFormat.format(each.amount(), each.currency()),
                        each.against(),
                        each.author(),
                        each.createdAt(),
                        each.reason()),
                "ID",
                "MODE",
                "VENDOR",
                "AMOUNT",
                "AGAINST",
                "AUTHOR",
                "CREATED",
                "REASON");
    }
}
