package io.sarraf.rail.adapter.openwave;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.identity.CoreBankingClient;
import io.sarraf.identity.Participant;
import io.sarraf.identity.Participants;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.RailRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the requests that Sarraf sends to banks about a transfer, and reads their answers. */
public final class BankTransferClient {
    private static final String REFERENCES = "bank transfer";
    private static final Map<String, FailureCode> CODES = Map.of(
            "INSUFFICIENT_FUNDS",
            FailureCode.INSUFFICIENT_FUNDS,
            "ACCOUNT_BLOCKED",
            FailureCode.ACCOUNT_BLOCKED,
            "INVALID_ACCOUNT",
            FailureCode.INVALID_ACCOUNT,
            "LIMIT_EXCEEDED",
            FailureCode.LIMIT_EXCEEDED,
            "FRAUD_REJECTED",
            FailureCode.FRAUD_REJECTED,
            "OTP_EXPIRED",
            FailureCode.OTP_TIMEOUT,
            "RAIL_UNAVAILABLE",
            FailureCode.RAIL_UNAVAILABLE,
            "TEMPORARY_PROCESSING_ERROR",
            FailureCode.PROCESSING_ERROR);

    private final CoreBankingClient coreBanking;
    private final Participants participants;
    private final SignedLinks links;

    private record ApprovalRequest(
            String sessionId, String payerIban, String purpose, String merchantName, long amount, Currency currency) {}

    private record Verify(String sessionId, String otpToken, String otpCode) {}

    private record StatusRequest(
            String sessionId, String reference, @Nullable String pushId) {}

    @WithBuilder
    record Execute(
            String sessionId,
            String reference,
            Instant expiresAt,
            String merchantName,
            @Nullable String merchantReference,
            String debtorIban,
            String creditorIban,
            String creditorBankHandle,
            @Nullable String creditorBankLypayCode,
            long amount,
            Currency currency,
            @Nullable String description,
            String routeType,
            @Nullable String mandateReference) {}

    @WithBuilder
    record Refund(
            String refundId,
            String reference,
            Instant expiresAt,
            String originalSessionId,
            @Nullable String originalTransferRef,
            String merchantName,
            @Nullable String merchantReference,
            String refundReference,
            String debtorIban,
            String creditorIban,
            String creditorBankHandle,
            @Nullable String creditorBankLypayCode,
            long amount,
            Currency currency,
            String reason,
            String routeType) {}

    private record Credit(
            String sessionId,
            String creditorIban,
            long amount,
            Currency currency,
            @Nullable String transferRef) {}

    public BankTransferClient(CoreBankingClient coreBanking, Participants participants, SignedLinks links) {
        this.coreBanking = coreBanking;
        this.participants = participants;
        this.links = links;
    }

    static Failure failure(String code) {
        // The merchant sees it, so it must not be free text, which might name the payer's account.
        return new Failure(
                CODES.getOrDefault(code, FailureCode.BANK_DECLINED),
                code.matches("[A-Z_]{0,40}\\w{1,4}") ? code : null);
    }

    /** A bank's string, made safe to store. */
    static @Nullable String text(String given) {
        return given.isBlank() || !Text.isStorable(given) ? null : Text.cut(given, 200);
    }

    SignedLinks.Target open(String reference) {
        return links.open(REFERENCES, reference);
    }

    boolean bothAreActive(Transfer transfer) {
        return bank(transfer, transfer.payerBank()).isActiveBank()
                && bank(transfer, transfer.merchantBank()).isActiveBank();
    }

    /** A sandbox bank has no core to confirm a credit with. */
    boolean creditorIsSimulated(Transfer transfer) {
        return bank(transfer, transfer.creditorBank()).isSimulated();
    }

    Duration timeout(Transfer transfer) {
        return Duration.ofMillis(bank(transfer, transfer.debtorBank()).profile().timeoutMs());
    }

    CoreBankingClient.Reply requestApproval(Transfer transfer, Participant.AuthMode mode, RailRequest request) {
        return call(
                transfer,
                transfer.payerBank(),
                mode == Participant.AuthMode.OTP ? "send-otp" : "send-push",
                new ApprovalRequest(
                        reference(transfer),
                        transfer.payerIban().reveal(),
                        transfer.amount() == 0 ? "MANDATE" : "PAYMENT",
                        request.checkout().merchantName(),
                        transfer.amount(),
                        transfer.currency()));
    }

    CoreBankingClient.Reply verify(Transfer transfer, Secret code) {
        return call(
                transfer,
                transfer.payerBank(),
                "verify-otp",
                new Verify(reference(transfer), requireNonNullElse(transfer.challenge(), ""), code.reveal()));
    }

    CoreBankingClient.Reply pushStatus(Transfer transfer) {
        return call(
                transfer,
                transfer.payerBank(),
                "push-status",
                new StatusRequest(reference(transfer), reference(transfer), transfer.challenge()));
    }

    CoreBankingClient.Reply status(Transfer transfer, String bank) {
        return call(
                transfer, bank, "transfer-status", new StatusRequest(reference(transfer), reference(transfer), null));
    }

    CoreBankingClient.Reply order(Transfer transfer, RailRequest request) {
        String reference = reference(transfer);
        Instant expiresAt = requireNonNull(transfer.orderExpiresAt());
        String merchant = request.checkout().merchantName();
        String lypayCode = bank(transfer, transfer.creditorBank()).profile().lypayCode();
        String route = transfer.isInternal() ? "SAME_BANK" : "LYPAY_INITIATE";
        RailRequest.Original original = request.original();
        if (original != null) {
            return call(
                    transfer,
                    transfer.debtorBank(),
                    "refund-transaction",
                    RefundBuilder.builder()
                            .refundId(reference)
                            .reference(reference)
                            .expiresAt(expiresAt)
                            .originalSessionId(reference(transfer.tenant(), original.operationId()))
                            .merchantName(merchant)
                            .refundReference(transfer.operationId())
                            .debtorIban(transfer.debtorIban())
                            .creditorIban(transfer.creditorIban())
                            .creditorBankHandle(transfer.creditorBank())
                            .amount(transfer.amount())
                            .currency(transfer.currency())
                            .reason(request.kind() == OperationKind.RETURN ? "LATE_PAYMENT" : "REFUND")
                            .routeType(route)
                            .originalTransferRef(original.railReference())
                            .merchantReference(cut(request.reference(), 128))
                            .creditorBankLypayCode(lypayCode)
                            .build());
        }
        String consent = Optional.ofNullable(request.intent().offSession())
                .map(OffSession::firstReference)
                .map(id -> reference(transfer.tenant(), id))
                .orElse(null);
        return call(
                transfer,
                transfer.debtorBank(),
                "execute-transaction",
                ExecuteBuilder.builder()
                        .sessionId(reference)
                        .reference(reference)
                        .expiresAt(expiresAt)
                        .merchantName(merchant)
                        .debtorIban(transfer.debtorIban())
                        .creditorIban(transfer.creditorIban())
                        .creditorBankHandle(transfer.creditorBank())
                        .amount(transfer.amount())
                        .currency(transfer.currency())
                        .routeType(route)
                        .merchantReference(cut(request.reference(), 128))
                        .creditorBankLypayCode(lypayCode)
                        .description(cut(request.description(), 255))
                        .mandateReference(consent)
                        .build());
    }

    /**
     * This is only an advice, so nothing waits for it. If the creditor's bank does not call back, an inquiry follows.
     */
    void notifyCredit(Transfer transfer) {
        Thread.startVirtualThread(() -> call(
                transfer,
                transfer.creditorBank(),
                "notify-credit",
                new Credit(
                        reference(transfer),
                        transfer.creditorIban(),
                        transfer.amount(),
                        transfer.currency(),
                        transfer.transferRef())));
    }

    private CoreBankingClient.Reply call(Transfer transfer, String bank, String name, Object message) {
        return coreBanking.call(bank(transfer, bank), name, message);
    }

    /** Also finds an inactive bank, because its transfers that are in flight must still be settled. */
    private Participant bank(Transfer transfer, String handle) {
        return participants.bank(transfer.tenant().mode(), handle);
    }

    private String reference(Transfer transfer) {
        return reference(transfer.tenant(), transfer.operationId());
    }

    /** The reference includes the merchant, so that a callback can find the transfer's row. */
    private String reference(Tenant tenant, String operationId) {
        return links.token(REFERENCES, tenant, operationId);
    }

    private static @Nullable String cut(@Nullable String text, int max) {
        return text == null ? null : Text.cut(text, max);
    }
}
