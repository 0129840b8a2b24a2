package io.sarraf.app.cli;

import io.sarraf.client.Merchants;
import io.sarraf.client.model.Credentials;
import io.sarraf.client.model.Fees;
import io.sarraf.client.model.Merchant;
import io.sarraf.client.model.Reserve;
import io.sarraf.client.model.Suspension;
import io.sarraf.client.request.FeesRequest;
import io.sarraf.client.request.MerchantRequest;
import io.sarraf.client.request.RateLimitsRequest;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sarraf merchants}. */
@Command(
        name = "merchants",
        description = "Add, list, show, change and suspend merchants.",
        subcommands = {
            MerchantCommands.Create.class,
            MerchantCommands.ListAll.class,
            MerchantCommands.Show.class,
            MerchantCommands.Update.class,
            MerchantCommands.Suspend.class,
            MerchantCommands.Reactivate.class
        })
public final class MerchantCommands {
    private MerchantCommands() {}

    /**
     * The options that {@code create} and {@code update} share. The API replaces a whole group of settings at once, so
     * the values that are not given are copied from the merchant.
     */
    abstract static class Settings extends ClientCommand {
        @Option(
                names = "--fee-bps",
                paramLabel = "N",
                description = "The operator's share of each capture: 250 is 2.5%%.")
        private @Nullable Integer feeBps;

        @Option(
                names = "--fixed-fee",
                paramLabel = "CODE=AMOUNT",
                split = ",",
                description = "Added for each capture, such as MAD=1.00. A 0 removes it.")
        private Map<String, String> fixedFees = new LinkedHashMap<>();

        @Option(names = "--writes-per-second", paramLabel = "N", description = "Rate limit; 100 at first.")
        private @Nullable Integer writes;

        @Option(names = "--reads-per-second", paramLabel = "N", description = "Rate limit; 500 at first.")
        private @Nullable Integer reads;

        @Mixin
        private TermsOptions terms = new TermsOptions();

        MerchantRequest request(@Nullable Merchant now) {
            Map<String, Long> fixed = new TreeMap<>();
            FeesRequest fees = FeesRequest.create();
            RateLimitsRequest limits = RateLimitsRequest.create();
            if (now != null) {
                now.fees()
                        .fixed()
                        .toMap()
                        .keySet()
                        .forEach(code -> fixed.put(code, now.fees().fixed().number(code)));
                fees = fees.percentBps(now.fees().percentBps())
                        .returnedOnRefund(now.fees().returnedOnRefund());
                limits = limits.writesPerSecond(now.rateLimits().writesPerSecond())
                        .readsPerSecond(now.rateLimits().readsPerSecond());
            }
            fixedFees.forEach(
                    (code, amount) -> fixed.put(code.toUpperCase(Locale.ROOT), AmountFormat.parseOrZero(amount, code)));
            fixed.values().removeIf(amount -> amount == 0);
            limits = writes == null ? limits : limits.writesPerSecond(writes);
            return terms.addTo(MerchantRequest.create(), now)
                    .fees((feeBps == null ? fees : fees.percentBps(feeBps)).fixed(fixed))
                    .rateLimits(reads == null ? limits : limits.readsPerSecond(reads));
        }
    }

    @Command(name = "create", description = "Add a merchant, and print its keys. They cannot be shown again.")
    static final class Create extends Settings {
        @Parameters(paramLabel = "NAME", description = "As payers will see it.")
        private String name = "";

        @Override
        int run() {
            Merchant merchant = operator().merchants().create(request(null).name(name));
            show(
                    merchant,
                    () -> withKeys(withKeys(fields(merchant), "Test", merchant.test()), "Live", merchant.live())
                            .toString());
            return ExitCode.DONE;
        }

        private static TextTable withKeys(TextTable table, String mode, @Nullable Credentials keys) {
            return keys == null
                    ? table
                    : table.field(mode + " secret key", keys.secretKey())
                            .field(mode + " publishable key", keys.publishableKey())
                            .field(mode + " webhook secret", keys.webhookSecret());
        }
    }

    @Command(name = "list", description = "List merchants, newest first.")
    static final class ListAll extends ListCommand {
        @Override
        int run() {
            return show(
                    operator().merchants().list(),
                    all -> TextTable.of(
                            all,
                            (table, merchant) -> table.row(
                                    merchant.id(),
                                    merchant.name(),
                                    fees(merchant.fees()),
                                    merchant.createdAt(),
                                    merchant.status()),
                            "ID",
                            "NAME",
                            "FEES",
                            "CREATED",
                            "STATUS"));
        }
    }

    @Command(name = "show", description = "Show a merchant.")
    static final class Show extends ClientCommand {
        @Parameters(paramLabel = "MERCHANT", description = "Its id.")
        private String id = "";

        @Override
        int run() {
            return showMerchant(this, operator().merchants().get(id));
        }
    }

    @Command(name = "update", description = "Change a merchant. What is not named stays as it is.")
    static final class Update extends Settings {
        @Parameters(paramLabel = "MERCHANT", description = "Its id.")
        private String id = "";

        @Option(names = "--name", paramLabel = "NAME", description = "As payers will see it.")
        private @Nullable String name;

        @Override
        int run() {
            Merchants merchants = operator().merchants();
            return showMerchant(
                    this, merchants.update(id, request(merchants.get(id)).name(name)));
        }
    }

    @Command(name = "suspend", description = "Stop a merchant's new payments and its payouts, in both modes.")
    static final class Suspend extends ClientCommand {
        @Parameters(paramLabel = "MERCHANT", description = "Its id.")
        private String id = "";

        @Option(
                names = "--reason",
                required = true,
                paramLabel = "TEXT",
                description = "Only the operator sees it. Required.")
        private String reason = "";

        @Override
        int run() {
            if (reason.isBlank()) {
                throw new IllegalArgumentException("--reason must say why the merchant is suspended.");
            }
            return showMerchant(this, operator().merchants().suspend(id, reason));
        }
    }

    @Command(name = "reactivate", description = "End a merchant's suspension.")
    static final class Reactivate extends ClientCommand {
        @Parameters(paramLabel = "MERCHANT", description = "Its id.")
        private String id = "";

        @Override
        int run() {
            return showMerchant(this, operator().merchants().reactivate(id));
        }
    }

    private static int showMerchant(ClientCommand command, Merchant merchant) {
        command.show(merchant, () -> fields(merchant).toString());
        return ExitCode.DONE;
    }

    private static TextTable fields(Merchant merchant) {
        Suspension suspension = merchant.suspension();
        Reserve reserve = merchant.reserve();
        return new TextTable()
                .field("Merchant", merchant.id() + (merchant.testOnly() ? " (test only)" : ""))
                .field("Name", merchant.name())
                .field("Status", merchant.status())
                .field(
                        "Suspended",
                        suspension == null ? null : TextTable.text(suspension.at()) + " by " + suspension.by())
                .field("Reason", suspension == null ? null : suspension.reason())
                .field("Fees", fees(merchant.fees()))
                .field("Payout delay", merchant.payoutDelayDays() == 0 ? "none" : days(merchant.payoutDelayDays()))
                .field(
                        "Reserve",
                        reserve.percentBps() == 0
                                ? "none"
                                : AmountFormat.percent(reserve.percentBps()) + " for " + days(reserve.days()))
                .field("Overdraft limit", overdraftLimit(merchant.overdraftLimit()))
                .field("Time zone", merchant.timeZone())
                .field("Unique references", merchant.uniqueReferences() ? "yes" : "no")
                .field(
                        "Rate limits",
                        merchant.rateLimits().writesPerSecond() + " writes and "
                                + merchant.rateLimits().readsPerSecond() + " reads a second")
                .field("Created", merchant.createdAt());
    }

    private static String days(int count) {
        return count + (count == 1 ? " day" : " days");
    }

    private static String overdraftLimit(Map<String, Long> limits) {
        return limits.isEmpty()
                ? "no limit"
                : limits.entrySet().stream()
                        .map(limit -> AmountFormat.format(limit.getValue(), limit.getKey()))
                        .collect(Collectors.joining(", "));
    }

    private static String fees(Fees fees) {
        return AmountFormat.percent(fees.percentBps())
                + fees.fixed().toMap().keySet().stream()
                        .map(code -> " + " + AmountFormat.format(fees.fixed().number(code), code))
                        .collect(Collectors.joining());
    }
}
