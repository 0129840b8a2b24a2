package io.sarraf.rail.adapter.openwave;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.identity.CoreBankingClient.Reply;
import io.sarraf.identity.Participant;
import io.sarraf.identity.Participants;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Rail;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.Route;
import io.sarraf.rail.account.RailAccount;
import io.sarraf.rail.adapter.openwave.Transfer.Stage;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Moves money from a payer's account to the merchant's, by calling the participating banks' cores. */
public final class OpenWaveRail implements Rail {
    /** One step is at most two calls to a bank: the code, then the order. */
    private static final Capabilities CAPABILITIES =
            new Capabilities(2 * Participant.Profile.MAX_TIMEOUT_MS + 2_000, true, 0, false, true, false);

    private static final long MAX_CHALLENGE_SECONDS = 600;

    private final TransferStore transfers;
    private final BankTransferClient banks;
    private final Participants participants;
    private final MerchantAccounts accounts;
    private final InstantSource clock;

    public OpenWaveRail(
            TransferStore transfers,
            BankTransferClient banks,
            Participants participants,
            MerchantAccounts accounts,
            InstantSource clock) {
        this.transfers = transfers;
        this.banks = banks;
        this.participants = participants;
        this.accounts = accounts;
        this.clock = clock;
    }

    /** The money goes straight to the merchant's account. */
    public RailAccount account(Mode mode) {
        return new RailAccount("openwave", mode, Route.SettlesTo.MERCHANT, this);
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public boolean supports(Tenant tenant, MethodType method, Currency currency) {
        return method == MethodType.BANK_ACCOUNT
                && !institutions(tenant).isEmpty()
                && accounts.defaultAccount(tenant, currency).isPresent();
    }

    @Override
    public List<Institution> institutions(Tenant tenant) {
        return participants.activeBanks(tenant.mode()).stream()
                .filter(bank -> !bank.isSimulated())
                .map(bank -> new Institution(
                        bank.handle(),
                        bank.profile().displayName(),
                        Institution.Kind.BANK,
                        bank.profile().country(),
                        bank.profile().authModes()))
                .toList();
    }

    @Override
    public @Nullable String bankFor(RailRequest request) {
        return request.instrument() instanceof Instrument.ByAccount payer
                ? payer.institution().id()
                : null;
    }

    @Override
    public Call prepare(RailRequest request) {
        Tenant tenant = request.tenant();
        RailRequest.Original original = request.original();
        if (original != null) {
            Transfer paid = transfers.find(tenant, original.operationId()).orElseThrow();
            Transfer back = transfers.open(
                    request, paid.payerBank(), paid.payerIban(), paid.merchantBank(), paid.merchantIban());
            return () -> order(back, request);
        }
        MerchantAccounts.BankAccount to = Optional.ofNullable(request.checkout().destination())
                .or(() -> accounts.defaultAccount(tenant, request.currency()))
                .orElseThrow();
        if (request.instrument() instanceof Instrument.ByAccount payer) {
            Transfer transfer =
                    transfers.open(request, payer.institution().id(), payer.identifier(), to.bank(), to.iban());
            return () -> requestApproval(transfer, payer.authMode(), request);
        }
        Transfer consent = transfers
                .find(
                        tenant,
                        requireNonNull(
                                requireNonNull(request.intent().offSession()).firstReference()))
                .filter(found -> found.stage() == Stage.DONE)
                .orElseThrow();
        Transfer charge = transfers.open(request, consent.payerBank(), consent.payerIban(), to.bank(), to.iban());
        return () -> order(charge, request);
    }

    @Override
    public Call prepare(RailRequest request, PayerStep step) {
        Transfer transfer =
                transfers.find(request.tenant(), request.operationId()).orElseThrow();
        return () -> transfer.stage() != Stage.ASKING
                ? transfer.outcome()
                : switch (step) {
                    case PayerStep.NewCode() -> requestApproval(transfer, Participant.AuthMode.OTP, request);
                    case PayerStep.Code(Secret code) ->
                        switch (banks.verify(transfer, code)) {
                            case Reply.Accepted(JsonNode body)
                            when body.path("verified").booleanValue() -> proceed(transfer, request);
                            case Reply.Refused refused
                            when refused.status() == 401 || refused.code().equals("OTP_INVALID") -> wrongCode();
                            case Reply.Refused refused
                            when !refused.code().isBlank() -> refuse(transfer, refused.code(), Stage.ASKING);
                            case Reply.Accepted accepted -> wrongCode();
                            // No order has gone out, so the payer can simply try again.
                            default -> transfer.outcome();
                        };
                    case PayerStep.Returned() -> {
                        Outcome push = checkPush(transfer);
                        yield push instanceof Outcome.PayerReady ? proceed(transfer, request) : push;
                    }
                };
    }

    @Override
    public Optional<Outcome> inquire(RailRequest request) {
        return transfers
                .find(request.tenant(), request.operationId())
                .map(transfer -> switch (transfer.stage()) {
                    case ASKING ->
                        transfer.action() instanceof PayerAction.ApproveInApp
                                ? checkPush(transfer)
                                : transfer.outcome();
                    case ORDERED, SETTLING -> inquireAtBanks(transfer);
                    case DONE, FAILED -> transfer.outcome();
                })
                .filter(outcome -> !(outcome instanceof Outcome.NeverSent));
    }

    /** Asks the payer's bank to send a code or a push. No money can move yet, so no answer counts as "not sent". */
    private Outcome requestApproval(Transfer transfer, Participant.AuthMode mode, RailRequest request) {
        if (!banks.bothAreActive(transfer)) {
            return refuse(transfer, "RAIL_UNAVAILABLE", Stage.ASKING);
        }
        return switch (banks.requestApproval(transfer, mode, request)) {
            case Reply.Accepted(JsonNode body) -> {
                Instant until = request.expiryAfter(Duration.ofSeconds(
                        Math.clamp(body.path("expires_in_seconds").asLong(300), 1, MAX_CHALLENGE_SECONDS)));
                boolean code = mode == Participant.AuthMode.OTP;
                String sentTo = Text.maskPhone(requireNonNullElse(
                        BankTransferClient.text(
                                body.path(code ? "phone_masked" : "sent_to").asText()),
                        "•••"));
                yield transfers
                        .recordChallenge(
                                transfer,
                                code
                                        ? new PayerAction.EnterCode(sentTo, until)
                                        : new PayerAction.ApproveInApp(sentTo, until),
                                requireNonNullElse(
                                        BankTransferClient.text(body.path(code ? "otp_token" : "push_id")
                                                .asText()),
                                        ""))
                        .outcome();
            }
            // A refusal to send a second code leaves the first one good.
            case Reply.Refused refused when transfer.action() == null -> refuse(transfer, refused.code(), Stage.ASKING);
            default -> transfer.outcome();
        };
    }

    private Outcome checkPush(Transfer transfer) {
        return switch (banks.pushStatus(transfer) instanceof Reply.Accepted(JsonNode body)
                ? body.path("status").asText()
                : "") {
            case "APPROVED" -> new Outcome.PayerReady();
            case "REJECTED" ->
                transfers
                        .failed(transfer, new Failure(FailureCode.AUTHENTICATION_FAILED, "REJECTED"), Stage.ASKING)
                        .outcome();
            case "EXPIRED" ->
                transfers
                        .failed(transfer, new Failure(FailureCode.SESSION_TIMEOUT, "EXPIRED"), Stage.ASKING)
                        .outcome();
            default -> transfer.outcome();
        };
    }

    private Outcome proceed(Transfer transfer, RailRequest request) {
        return request.kind() == OperationKind.VERIFY
                ? transfers.consented(transfer).outcome()
                : order(transfer, request);
    }

    private Outcome order(Transfer transfer, RailRequest request) {
        if (!transfer.toPayer() && !banks.bothAreActive(transfer)) {
            return refuse(transfer, "RAIL_UNAVAILABLE", Stage.ASKING);
        }
        Transfer ordered = transfers
                .order(transfer, clock.instant().plus(banks.timeout(transfer)))
                .orElse(null);
        if (ordered == null) {
            return new Outcome.Unknown();
        } else if (!request.timing().left().get().isPositive()) {
            // The deadline has passed. An inquiry may already have reported that there is no order, so none may be sent
            // now.
            return transfers
                    .failed(ordered, Failure.NOT_DELIVERED, Stage.ORDERED)
                    .outcome();
        }
        return switch (banks.order(ordered, request)) {
            case Reply.Accepted(JsonNode body) ->
                recordDebtorStatus(ordered, body.path("status").asText(ordered.toPayer() ? "" : "COMPLETED"), body)
                        .outcome();
            // A refusal with no code may come from a proxy, and the bank may have paid.
            case Reply.Refused refused ->
                refused.code().isBlank() ? new Outcome.Unknown() : refuse(ordered, refused.code(), Stage.ORDERED);
            case Reply.NotSent notSent ->
                transfers.failed(ordered, Failure.NOT_DELIVERED, Stage.ORDERED).outcome();
            case Reply.NoAnswer noAnswer -> new Outcome.Unknown();
        };
    }

    /** Asks the debtor's bank whether the money left, and then the creditor's whether it came. */
    private Outcome inquireAtBanks(Transfer transfer) {
        Instant asked = clock.instant();
        Transfer known = transfer;
        if (banks.status(transfer, transfer.debtorBank()) instanceof Reply.Accepted(JsonNode body)) {
            String status = body.path("status").asText();
            // "Not found" is final only after the order has expired. Until then the order could still arrive.
            boolean neverArrived = status.equals("NOT_FOUND")
                    && asked.isAfter(requireNonNull(transfer.orderExpiresAt()).plus(banks.timeout(transfer)));
            known = neverArrived
                    ? transfers.failed(transfer, Failure.NOT_DELIVERED, Stage.ORDERED)
                    : recordDebtorStatus(transfer, status, body);
        }
        if (!known.isInternal()
                && (known.stage() == Stage.ORDERED || known.stage() == Stage.SETTLING)
                && banks.status(known, known.creditorBank()) instanceof Reply.Accepted(JsonNode body)
                && body.path("status").asText().equals("CREDITED")
                && known.matches(
                        body.path("creditor_iban").asText(),
                        body.path("amount").longValue(),
                        body.path("currency").asText())) {
            known = transfers.moved(
                    known,
                    true,
                    null,
                    BankTransferClient.text(body.path("payment_reference").asText()));
        }
        return known.outcome();
    }

    /**
     * Records the status that the debtor's bank reports. Between two banks, "completed" means only that the money has
     * left. For a refund it is final, as the standard says.
     */
    private Transfer recordDebtorStatus(Transfer transfer, String status, JsonNode body) {
        String reference = BankTransferClient.text(
                body.path("transfer_ref").asText(body.path("refund_ref").asText()));
        if (status.equals("FAILED")) {
            return transfers.failed(
                    transfer,
                    BankTransferClient.failure(
                            body.path("code").asText(body.path("failure_reason").asText())),
                    Stage.ORDERED,
                    Stage.SETTLING);
        }
        if (reference == null
                || !Set.of("COMPLETED", "SETTLEMENT_PENDING", "PROCESSING").contains(status)) {
            return transfer;
        }
        Transfer moved = transfers.moved(
                transfer,
                status.equals("COMPLETED")
                        && (transfer.isInternal() || transfer.toPayer() || banks.creditorIsSimulated(transfer)),
                reference,
                BankTransferClient.text(body.path("lypay_ref").asText("")));
        if (transfer.stage() == Stage.ORDERED && moved.stage() == Stage.SETTLING && !moved.isInternal()) {
            banks.notifyCredit(moved);
        }
        return moved;
    }

    private Outcome refuse(Transfer transfer, String code, Stage from) {
        return transfers
                .failed(transfer, BankTransferClient.failure(code), from)
                .outcome();
    }

    private static Outcome wrongCode() {
        return new Outcome.Declined(new Failure(FailureCode.INVALID_OTP, null));
    }
}
