package io.sarraf.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Cli;
import io.sarraf.testing.FaultyProxy;
import io.sarraf.testing.FaultyProxy.Lose;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands with which the operator protects its money and pays it out. */
class MoneyCommandsTest {
    private static final String IBAN = "LY53027001000000000000011";
    private static final String PAY = "payments create 100.00 MAD --json --card " + Shop.APPROVED;

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final Cli cli = Cli.of(gateway, shop);
    private final String update = "merchants update " + shop.id();
    private final String adjust = "adjustments create --mode test --against bank --reason Repaid " + shop.id();
    private final String payOut = "payout-batches create MAD --mode test --from-name Operator --from-iban " + IBAN
            + " --merchant " + shop.id();

    @Test
    void aTermChangesAndTheOthersStay() {
        cli.run(update
                        + " --payout-delay-days 7 --reserve-bps 1050 --reserve-days 90 --overdraft-limit MAD=500.00,lyd=0"
                        + " --time-zone Africa/Tripoli --unique-references")
                .exits(0);
        assertThat(out(update + " --reserve-days 30 --overdraft-limit USD=1.00"))
                .contains("7 days", "10.5% for 30 days", "0.000 LYD, 500.00 MAD, 1.00 USD", "Africa/Tripoli")
                .containsPattern("Unique references +yes");
        assertThat(out(update + " --reserve-bps 0 --overdraft-limit mad=none --no-unique-references"))
                .containsPattern("Reserve +none")
                .containsPattern("Unique references +no")
                .contains("0.000 LYD, 1.00 USD");
        cli.run("merchants create Fez --json --payout-delay-days 3 --unique-references")
                .prints("{payout_delay_days: 3, unique_references: true}");

        exit(
                2,
                update,
                " --reserve-bps 100",
                " --reserve-days 9",
                " --overdraft-limit MAD=500",
                " --overdraft-limit MAD=-1.00",
                " --overdraft-limit XYZ=none",
                " --payout-delay-days soon");
        exit(
                1,
                update,
                " --payout-delay-days 731",
                " --time-zone Mars/Olympus",
                " --reserve-bps 10001 --reserve-days 1");
    }

    @Test
    void aSuspensionNeedsAReasonAndStopsPayments() {
        String suspend = "merchants suspend " + shop.id();
        cli.run(suspend).exits(2);
        cli.run(suspend + " --reason", " ").exits(2);
        cli.run(PAY).exits(0);

        assertThat(out(suspend + " --reason Chargebacks")).contains("suspended", "Chargebacks");
        cli.run(update + " --json --name Atlas").prints("{status: 'suspended'}");
        cli.run(PAY).exits(1);

        cli.run("merchants reactivate --json " + shop.id()).prints("{status: 'active', suspension: null}");
        cli.run(PAY).exits(0);
        cli.run("merchants reactivate nobody").exits(1);
    }

    @Test
    void adjustmentsShowInTheBalanceAndTheFunds() {
        String vendor = shop.api().post("/v1/vendors", "{name: 'Safi'}").id();
        cli.run(adjust + " -25.50 MAD --json").exits(0).prints("{amount: -2550, against: 'bank'}");
        assertThat(out(adjust + " +4.00 mad --vendor " + vendor)).contains(vendor, " 4.00 MAD");
        exit(
                2,
                adjust,
                " -25 MAD",
                " 1.00 MAD --vendr x",
                " 0.00 MAD",
                " --1.00 MAD",
                " -1.005 MAD",
                " 1.00 XYZ",
                " 1.00");
        assertThat(cli.run(adjust + " -25,00 MAD").exits(2).err()).contains("above or below zero, with a point");
        exit(1, adjust, " 1.00 MAD --vendor nobody");
        cli.run("adjustments create --against bank --reason NoMode " + shop.id() + " 1.00 MAD")
                .exits(2);

        assertThat(out("adjustments list " + shop.id())).hasLineCount(3).contains("-25.50 MAD", "Repaid");
        assertThat(out("adjustments list --mode live " + shop.id())).isEmpty();
        assertThat(out("balance")).containsPattern("Balance +-25.50 MAD");
        assertThat(out("balance --vendor " + vendor)).containsPattern("4.00 MAD +It covers a debt");
        String funds = "funds --merchant " + shop.id();
        assertThat(out(funds + " --mode test"))
                .containsPattern("Shortfall +21.50 MAD")
                .containsPattern("OWED TO.*\\RSafi +4.00 MAD")
                .containsPattern("IN DEBT.*\\R.* 25.50 MAD")
                .doesNotContain("SUSPENSE OF");
        cli.run(funds + " --mode test --json").prints("{data: [{totals: {debt: 2550}}]}");
        assertThat(cli.run(funds + " --mode test --limit 1").err()).contains("Raise --limit");
        assertThat(cli.run(funds).exits(0).err()).contains("No live money");
        exit(2, funds, " --limit 0", " --mode real");
        exit(1, "", "funds --merchant nobody", "balance --vendor nobody", "adjustments list nobody");
    }

    @Test
    void anAdjustmentWhoseAnswerIsLostIsPostedOnce() {
        try (var proxy = new FaultyProxy(gateway.node.baseUrl())
                .next("/adjustments", Lose.ANSWER, Lose.ANSWER, Lose.ANSWER, Lose.ANSWER)) {
            String advice = cli.with("SARRAF_ADMIN_KEY", gateway.admin.key())
                    .run(adjust + " 5.00 MAD --url " + proxy.url())
                    .exits(4)
                    .err();
            String key = advice.substring(advice.indexOf("--idempotency-key")).strip();

            cli.run(adjust + " 5.00 MAD " + key).exits(0);
            cli.run(adjust + " 6.00 MAD " + key).exits(1);
            shop.assertBalance(500, 500);
        }
    }

    @Test
    void aBalanceShowsWhatIsPendingAndReserved() {
        cli.run(update + " --payout-delay-days 7 --reserve-bps 1000 --reserve-days 90")
                .exits(0);
        cli.run("payout-accounts set " + shop.id() + " MAD " + IBAN).exits(0);
        cli.run(PAY).exits(0);
        shop.advance(Duration.ofDays(8));
        cli.run(PAY).exits(0);

        assertThat(out("balance"))
                .containsPattern("Available +90.00 MAD")
                .containsPattern("Pending +100.00 MAD")
                .containsPattern("Reserved +10.00 MAD")
                .contains("The payout delay has not passed");
        cli.run("balance --json").prints("{data: [{available: 9000, pending: 10000, reserved: 1000}]}");
    }

    @Test
    void aBatchIsMadeExportedAndMarked(@TempDir Path folder) {
        cli.run(update + " --reserve-bps 1000 --reserve-days 90").exits(0);
        cli.run(PAY).exits(0);
        assertThat(cli.run(payOut).exits(1).err()).contains("no account");
        cli.run("payout-accounts set " + shop.id() + " MAD " + IBAN).exits(0);
        exit(1, payOut, " --min-amount 95.00", " --from-bic wrong");
        exit(2, payOut, " --min-amount 95");

        String once = payOut + " --json --idempotency-key " + shop.id();
        String batch =
                cli.run(once).exits(0).prints("{amount: 9000, pending: 1}").id();
        assertThat(out("payout-batches show " + batch))
                .contains("90.00 MAD", "HELD BACK", "10.00 MAD", "rolling reserve");
        assertThat(out("payout-batches list --limit 10000")).contains(batch);
        String payout = firstPayout(batch);
        String export = "payout-batches export " + batch;
        cli.run(export, folder.resolve("bank.csv").toString()).exits(0);
        cli.run(export, folder.resolve("bank.xml").toString()).exits(0);
        assertThat(folder.resolve("bank.csv")).content().contains(payout);
        assertThat(folder.resolve("bank.xml")).content().contains("CstmrCdtTrfInitn");
        cli.run(export, folder.resolve("bank.pdf").toString()).exits(2);
        cli.run(export, folder.resolve("missing/bank.csv").toString()).exits(2);

        assertThat(out("payout-batches mark-paid " + batch)).contains("0 pending");
        cli.run("payout-batches mark-paid --json " + batch + " " + payout).prints("{status: 'paid'}");
        cli.run(once).exits(0).prints("{id: ?, pending: 0}", batch);
        exit(1, "payout-batches ", "show nothing", "mark-paid " + batch + " nothing");
    }

    @Test
    void aReturnedAccountIsPaidAgainOnlyAfterItIsConfirmed() {
        String set = "payout-accounts set " + shop.id();
        String confirm = "payout-accounts confirm " + shop.id() + " " + IBAN;
        String remove = "payout-accounts remove " + shop.id() + " mad";
        exit(1, set, " MAD LY00");
        exit(2, set, " " + IBAN + " MAD");
        assertThat(out(set + " mad " + IBAN)).contains(IBAN).isEqualTo(out("payout-accounts list " + shop.id()));
        cli.run(PAY).exits(0);
        String batch = cli.run(payOut + " --json").exits(0).id();
        String markReturned = "payout-batches mark-returned " + batch + " " + firstPayout(batch);

        cli.run(markReturned).exits(2);
        assertThat(cli.run(markReturned + " --reason Closed").exits(0).err()).contains(confirm);
        assertThat(out("payout-accounts returned " + shop.id())).contains(IBAN, "Closed");
        cli.run(payOut).exits(1);
        cli.run(confirm).exits(0);
        cli.run(confirm).exits(1);
        assertThat(out(payOut)).contains("100.00 MAD");

        assertThat(cli.run(remove + " --json").exits(0).body().get("data")).isEmpty();
        cli.run(remove).exits(1);
    }

    @Test
    void aLostDisputeCanStillBeWon() {
        String dispute = shop.dispute(cli.run(PAY).id(), "{}").id();
        String close = "disputes close " + shop.id() + " " + dispute;
        assertThat(out("disputes list --status open --limit 10000")).contains(dispute);
        exit(2, close, "", " open");

        cli.run(close + " lost --json").exits(0).prints("{status: 'lost'}");
        assertThat(out(close + " won")).contains("won (was lost)");
        cli.run(close + " lost").exits(1);
        shop.assertBalance(10_000, 10_000);
    }

    private String firstPayout(String batch) {
        return cli.run("payout-batches payouts --json " + batch)
                .body()
                .at("/data/0/id")
                .asText();
    }

    private String out(String words) {
        return cli.run(words).exits(0).out();
    }

    private void exit(int code, String start, String... endings) {
        Stream.of(endings).forEach(ending -> cli.run(start + ending).exits(code));
    }
}
