package io.sarraf.app.cli;

import io.sarraf.client.model.Audit;
import java.time.Duration;
import picocli.CommandLine.Command;

/** {@code sarraf audit}. */
@Command(name = "audit", description = "Check that the ledger balances and agrees with every payment.")
public final class AuditCommand extends ClientCommand {
    @Override
    int run() {
        Audit audit = operator().withTimeout(Duration.ofHours(1)).audit();
        String checked = "Payments checked: " + audit.paymentsChecked() + ". Ledger entries checked: "
                + audit.entriesChecked() + ". ";
        show(
                audit,
                () -> audit.ok()
                        ? checked + "The books agree."
                        : checked + "The books DO NOT agree:" + System.lineSeparator()
                                + TextTable.of(
                                        audit.problems(),
                                        (table, problem) -> table.row(
                                                problem.merchantId(),
                                                problem.livemode() ? "live" : "test",
                                                problem.paymentId(),
                                                problem.message()),
                                        "MERCHANT",
                                        "MODE",
                                        "ABOUT",
                                        "PROBLEM"));
        return audit.ok() ? ExitCode.DONE : ExitCode.NEGATIVE_RESULT;
    }
}
