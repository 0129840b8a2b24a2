package io.sarraf.app.cli;

import io.sarraf.client.Payments;
import io.sarraf.client.Sarraf;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.http.PollSchedule;
import io.sarraf.client.model.CaptureMethod;
import io.sarraf.client.model.MethodType;
import io.sarraf.client.model.Operation;
import io.sarraf.client.model.Payment;
import io.sarraf.client.model.PaymentStatus;
import io.sarraf.client.model.Refund;
import io.sarraf.client.request.PaymentFilter;
import io.sarraf.client.request.PaymentRequest;
import io.sarraf.client.request.RefundRequest;
import java.net.URI;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sarraf payments}. */
@Command(
        name = "payments",
        description = "Make, show, list, capture, cancel and refund payments.",
        subcommands = {
            PaymentCommands.Create.class,
            PaymentCommands.Show.class,
            PaymentCommands.ListAll.class,
            PaymentCommands.Capture.class,
            PaymentCommands.Cancel.class,
            PaymentCommands.CreateRefund.class
        })
public final class PaymentCommands {
    private PaymentCommands() {}

    /** A command that changes a payment. */
    abstract static class PaymentChange extends IdempotentCommand {
        int show(Payment payment, int exit) {
            show(payment, () -> PaymentTables.one(payment));
            return warnIfUnknown(exit, payment.id());
        }

        int warnIfUnknown(int exit, String paymentId) {
            if (exit == ExitCode.UNKNOWN) {
                note("The outcome is not known yet. Do not do it again: `sarraf payments show " + paymentId
                        + "` will tell.");
            }
            return exit;
        }
    }

    @Command(
            name = "create",
            description = "Make a payment. With no way to pay, it prints a checkout link for the payer.",
            footer = "%nExample: sarraf payments create 150.00 MAD --card 4242424242424242")
    static final class Create extends PaymentChange {
        @Parameters(index = "0", paramLabel = "AMOUNT", description = "In major units, such as 150.00.")
        private String amount = "";

        @Parameters(index = "1", paramLabel = "CURRENCY", description = "Such as MAD, LYD or USD.")
        private String currency = "";

        @Option(names = "--card", paramLabel = "NUMBER", description = "A test card. Not for live keys.")
        private @Nullable String card;

        @Option(names = "--token", paramLabel = "ID", description = "A single-use token.")
        private @Nullable String token;

        @Option(
                names = "--saved-card",
                paramLabel = "ID",
                description = "A saved card, charged while its holder is away.")
        private @Nullable String savedCard;

        @Option(
                names = "--method",
                paramLabel = "TYPE",
                description = "bank_account, qr_code, upi, wallet, open_banking or bank_transfer.")
        private @Nullable MethodType method;

        @Option(names = "--hold", description = "Hold the money, to capture or cancel later.")
        private boolean hold;

        @Option(names = "--reference", paramLabel = "TEXT", description = "Your order id.")
        private @Nullable String reference;

        @Option(names = "--description", paramLabel = "TEXT", description = "Shown to the payer.")
        private @Nullable String description;

        @Option(names = "--return-url", paramLabel = "URL", description = "Where the payer goes afterwards.")
        private @Nullable URI returnUrl;

        @Option(names = "--wait", description = "Wait up to five minutes for the outcome.")
        private boolean waits;

        @Override
        int run() throws InterruptedException {
            Payment made = idempotentClient().payments().create(request());
            Payment payment = current(made, () -> merchant().payments().get(made.id()));
            if (waits && !payment.status().isPaid() && !payment.status().hasEndedUnpaid()) {
                note("Waiting for " + payment.id()
                        + (payment.checkoutUrl() == null ? "" : ", which can be paid at " + payment.checkoutUrl()));
                try {
                    payment = merchant().payments().awaitOutcome(payment.id(), PollSchedule.standard());
                } catch (PaymentApiException e) {
                    note("sarraf: " + e.getMessage());
                }
            }
            PaymentStatus status = payment.status();
            return show(
                    payment,
                    status.isPaid()
                            ? ExitCode.DONE
                            : status.hasEndedUnpaid()
                                    ? ExitCode.NEGATIVE_RESULT
                                    : waits || status == PaymentStatus.PROCESSING ? ExitCode.UNKNOWN : ExitCode.DONE);
        }

        private PaymentRequest request() {
            if (Stream.of(card, token, savedCard, method)
                            .filter(Objects::nonNull)
                            .count()
                    > 1) {
                throw new IllegalArgumentException("Give at most one of --card, --token, --saved-card and --method.");
            }
            var request = PaymentRequest.of(AmountFormat.parse(amount, currency), currency)
                    .reference(reference)
                    .description(description)
                    .returnUrl(returnUrl)
                    .captureMethod(hold ? CaptureMethod.MANUAL : null);
            if (card != null) {
                requireTestKey(
                        "--card is for test keys, since a command line ends up in the shell's history. Use --token or --saved-card.");
                return request.card(EventTriggers.card(card));
            }
            return token != null
                    ? request.token(token)
                    : savedCard != null
                            ? request.paymentMethodId(savedCard).offSession(true)
                            : method != null ? request.method(method) : request;
        }
    }

    @Command(name = "show", description = "Show a payment, with its history and its calls to rails.")
    static final class Show extends ClientCommand {
        @Parameters(paramLabel = "PAYMENT", description = "Its id.")
        private String id = "";

        @Override
        int run() {
            Payment payment = merchant().payments().get(id);
            show(payment, () -> PaymentTables.one(payment));
            return ExitCode.DONE;
        }
    }

    @Command(name = "list", description = "List payments, newest first.")
    static final class ListAll extends ListCommand {
        @Option(
                names = "--status",
                paramLabel = "STATUS",
                description = "Such as captured, authorized, processing or failed.")
        private @Nullable PaymentStatus status;

        @Option(names = "--reference", paramLabel = "TEXT", description = "Your order id.")
        private @Nullable String reference;

        @Option(names = "--currency", paramLabel = "CODE", description = "Only this currency.")
        private @Nullable String currency;

        @Option(names = "--since", paramLabel = "DATE", description = "From this day in UTC, such as 2027-01-31.")
        private @Nullable LocalDate since;

        @Override
        int run() {
            return show(
                    merchant()
                            .payments()
                            .list(PaymentFilter.create()
                                    .status(status)
                                    .reference(reference)
                                    .currency(currency)
                                    .createdFrom(
                                            since == null
                                                    ? null
                                                    : since.atStartOfDay(ZoneOffset.UTC)
                                                            .toInstant())),
                    PaymentTables::list);
        }
    }

    @Command(name = "capture", description = "Take held money. The rest of the hold is released.")
    static final class Capture extends PaymentChange {
        @Parameters(index = "0", paramLabel = "PAYMENT", description = "Its id.")
        private String id = "";

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "AMOUNT",
                description = "In major units (default: the whole hold).")
        private @Nullable String amount;

        @Override
        int run() {
            Payments payments = idempotentClient().payments();
            Payment payment = current(
                    amount == null
                            ? payments.capture(id)
                            : payments.capture(
                                    id,
                                    AmountFormat.parse(amount, payments.get(id).currency())),
                    () -> payments.get(id));
            return show(
                    payment,
                    payment.capturePending()
                            ? ExitCode.UNKNOWN
                            : payment.amountCaptured() > 0 ? ExitCode.DONE : ExitCode.NEGATIVE_RESULT);
        }
    }

    @Command(name = "cancel", description = "Release a hold, or end an unpaid payment.")
    static final class Cancel extends PaymentChange {
        @Parameters(paramLabel = "PAYMENT", description = "Its id.")
        private String id = "";

        @Override
        int run() {
            Payment payment = idempotentClient().payments().cancel(id);
            try {
                if (merchant().payments().get(id).operations().stream()
                        .anyMatch(call ->
                                call.kind() == Operation.Kind.VOID && call.status() != Operation.Status.SUCCEEDED)) {
                    note(
                            "It is canceled, but the bank has not released the hold. Sarraf pursues that, or flags it for the operator.");
                }
            } catch (PaymentApiException e) {
                note("Could not check that the hold is released: " + e.getMessage());
            }
            return show(payment, ExitCode.DONE);
        }
    }

    @Command(name = "refund", description = "Pay back all or part of a payment.")
    static final class CreateRefund extends PaymentChange {
        @Parameters(index = "0", paramLabel = "PAYMENT", description = "Its id.")
        private String id = "";

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "AMOUNT",
                description = "In major units (default: all that is left).")
        private @Nullable String amount;

        @Option(names = "--reason", paramLabel = "TEXT", description = "Kept with the refund.")
        private @Nullable String reason;

        @Override
        int run() {
            Sarraf sarraf = idempotentClient();
            RefundRequest request = RefundRequest.create().reason(reason);
            Refund made = sarraf.refunds()
                    .create(
                            id,
                            amount == null
                                    ? request
                                    : request.amount(AmountFormat.parse(
                                            amount, sarraf.payments().get(id).currency())));
            Refund refund = current(
                    made,
                    () -> sarraf.refunds().list(id).stream()
                            .filter(each -> each.id().equals(made.id()))
                            .findFirst()
                            .orElse(made));
            show(refund, () -> PaymentTables.refund(refund));
            return switch (refund.status()) {
                case SUCCEEDED -> ExitCode.DONE;
                case FAILED -> ExitCode.NEGATIVE_RESULT;
                case PENDING, UNRECOGNIZED -> warnIfUnknown(ExitCode.UNKNOWN, id);
            };
        }
    }
}
