package io.sarraf.app.cli;

import io.sarraf.client.model.Dispute;
import io.sarraf.client.model.DisputeStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sarraf disputes}. */
@Command(
        name = "disputes",
        description = "List disputes, and record the bank's decisions.",
        subcommands = {DisputeCommands.ListAll.class, DisputeCommands.Close.class})
public final class DisputeCommands {
    private DisputeCommands() {}

    enum Outcome {
        WON,
        LOST
    }

    @Command(name = "list", description = "List every merchant's disputes, newest first.")
    static final class ListAll extends ListCommand {
        @Option(names = "--status", paramLabel = "STATUS", description = "open, under_review, won or lost.")
        private @Nullable DisputeStatus status;

        @Override
        int run() {
            return show(operator().casework().disputes(status), DisputeCommands::table);
        }
    }

    @Command(name = "close", description = "Record the bank's decision. A lost dispute can still be closed as won.")
    static final class Close extends IdempotentCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Parameters(index = "1", paramLabel = "DISPUTE", description = "Its id, from `disputes list`.")
        private String id = "";

        @Parameters(
                index = "2",
                paramLabel = "OUTCOME",
                description = "won if the merchant keeps the money, or lost if the payer does.")
        private Outcome outcome = Outcome.LOST;

        @Override
        int run() {
            Dispute dispute = idempotentOperator().casework().closeDispute(merchant, id, outcome == Outcome.WON);
            show(dispute, () -> table(List.of(dispute)).toString());
            return ExitCode.DONE;
        }
    }

    private static TextTable table(List<Dispute> disputes) {
        return TextTable.of(
                disputes,
                (table, dispute) -> table.row(
                        dispute.id(),
                        dispute.merchantId(),
                        dispute.livemode() ? "live" : "test",
                        dispute.json().text("status") + (dispute.reversedAt() == null ? "" : " (was lost)"),
                        AmountFormat.format(dispute.amount(), dispute.currency()),
                        dispute.paymentId(),
                        dispute.reason()),
                "ID",
                "MERCHANT",
                "MODE",
                "STATUS",
                "AMOUNT",
                "PAYMENT",
                "REASON");
    }
}
