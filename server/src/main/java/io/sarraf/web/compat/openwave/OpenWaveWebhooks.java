package io.sarraf.web.compat.openwave;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.Json;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Approval;
import io.sarraf.rail.FailureCode;
import io.sarraf.web.compat.TenantIds;
import io.sarraf.webhook.Event;
import io.sarraf.webhook.Signatures;
import io.sarraf.webhook.WebhookFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Native events in OpenWave's envelope, with its signature and its retry schedule. */
final class OpenWaveWebhooks implements WebhookFormat {
    private static final List<Duration> RETRIES =
            List.of(Duration.ofSeconds(30), Duration.ofMinutes(5), Duration.ofMinutes(30), Duration.ofHours(2));

    private record Envelope(
            String id,
            String eventId,
            String event,
            String gateway,
            String apiVersion,
            Instant timestamp,
            Object data) {}

    @WithBuilder
    record PaymentData(
            String sessionId,
            String status,
            JsonNode reference,
            JsonNode merchantReference,
            JsonNode amount,
            JsonNode currency,
            JsonNode transferReference,
            JsonNode settlementType,
            JsonNode lypayRef,
            JsonNode creditorIban,
            JsonNode creditorBank,
            JsonNode creditorBankHandle,
            JsonNode gatewayFee,
            @Nullable String failureCode,
            JsonNode metadata,
            @Nullable Instant confirmedAt,
            @Nullable Instant settlementPendingAt) {}

    private record RefundData(
            String refundId,
            String sessionId,
            String status,
            JsonNode reference,
            JsonNode merchantReference,
            JsonNode amount,
            JsonNode currency,
            @Nullable String rail,
            JsonNode reversalReference,
            @Nullable String failureReason) {}

    private record MandateData(
            JsonNode mandateId,
            String status,
            JsonNode reference,
            JsonNode merchantReference,
            JsonNode amountLimit,
            JsonNode currency,
            JsonNode metadata,
            @Nullable String chargeId,
            @Nullable String paymentSessionId) {}

    static Message message(String id, String name, Instant at, Object data) {
        return new Message(id, name, Json.publish(new Envelope(id, id, name, "sarraf", "1.0.0", at, data)));
    }

    /** OpenWave's name for an event, if it has one. */
    static Optional<String> name(Event event) {
        return Optional.ofNullable(
                switch (event.type()) {
                    case PAYMENT_CREATED -> "payment.initiated";
                    case PAYMENT_PROCESSING ->
                        data(event)
                                        .at("/payment_method/transfer/settlement_type")
                                        .asText()
                                        .equals("lypay")
                                ? "payment.settlement_pending"
                                : "payment.processing";
                    case PAYMENT_COMPLETED, PAYMENT_FAILED, PAYMENT_EXPIRED, REFUND_FAILED, MANDATE_ACTIVATED ->
                        event.type().label();
                    case PAYMENT_FLAGGED -> "payment.reconciliation_required";
                    case PAYMENT_REFUNDED -> "refund.completed";
                    case MANDATE_CANCELED -> "mandate.cancelled";
                    case MANDATE_CHARGE_SUCCEEDED -> "mandate.charge.completed";
                    case MANDATE_CHARGE_FAILED -> "mandate.charge.failed";
                    default -> null;
                });
    }

    static JsonNode data(Event event) {
        return Json.load(event.data(), JsonNode.class);
    }

    @Override
    public List<Message> messages(Tenant tenant, Event event) {
        JsonNode data = data(event);
        return name(event).stream()
                .map(name -> message(
                        event.id(),
                        name,
                        event.createdAt(),
                        switch (name.substring(0, name.indexOf('.'))) {
                            case "payment" -> payment(tenant, name, data, event.createdAt());
                            case "refund" ->
                                refund(
                                        tenant,
                                        data.has("refund") ? data.path("refund") : data,
                                        data.at("/payment_method/transfer/settlement_type")
                                                .asText());
                            default -> mandate(tenant, name, data);
                        }))
                .toList();
    }

    @Override
    public Map<String, String> headers(Tenant tenant, Message message, Instant sentAt, List<Secret> secrets) {
        return Map.of(
                "X-OpenWave-Signature",
                "sha256=" + Signatures.hex(secrets.getFirst(), message.body()),
                "X-OpenWave-Event-Id",
                message.id(),
                "X-OpenWave-Timestamp",
                Long.toString(sentAt.getEpochSecond()));
    }

    @Override
    public List<Duration> retries() {
        return RETRIES;
    }

    private static PaymentData payment(Tenant tenant, String name, JsonNode payment, Instant at) {
        JsonNode transfer = payment.at("/payment_method/transfer");
        String status = name.equals("payment.initiated")
                ? "PENDING"
                : name.substring(name.indexOf('.') + 1).toUpperCase(Locale.ROOT);
        return PaymentDataBuilder.builder()
                .sessionId(SessionIds.of(tenant, payment.path("id").asText()))
                .status(status)
                .reference(payment.path("reference"))
                .merchantReference(payment.path("reference"))
                .amount(payment.path(payment.path("amount_captured").asLong() > 0 ? "amount_captured" : "amount"))
                .currency(payment.path("currency"))
                .transferReference(transfer.path("reference"))
                .settlementType(transfer.path("settlement_type"))
                .lypayRef(transfer.path("lypay_reference"))
                .creditorIban(transfer.path("creditor_iban"))
                .creditorBank(transfer.path("creditor_bank"))
                .creditorBankHandle(transfer.path("creditor_bank"))
                .gatewayFee(payment.path("fee"))
                .metadata(payment.path("metadata"))
                .failureCode(failure(payment).map(Enum::name).orElse(null))
                .confirmedAt(status.equals("COMPLETED") ? at : null)
                .settlementPendingAt(status.equals("SETTLEMENT_PENDING") ? at : null)
                .build();
    }

    private static RefundData refund(Tenant tenant, JsonNode refund, String settlement) {
        Optional<FailureCode> failure = failure(refund);
        return new RefundData(
                TenantIds.withPrefix("rfd", refund.path("id").asText()),
                SessionIds.of(tenant, refund.path("payment_id").asText()),
                failure.isEmpty() ? "COMPLETED" : "FAILED",
                refund.path("reference"),
                refund.path("reference"),
                refund.path("amount"),
                refund.path("currency"),
                EnumNames.find(Approval.Settlement.class, settlement)
                        .map(RefundRoutes::rail)
                        .orElse(null),
                refund.path("rail_reference"),
                failure.map(RefundRoutes::failureReason).orElse(null));
    }

    private static MandateData mandate(Tenant tenant, String name, JsonNode mandate) {
        String paymentId = name.startsWith("mandate.charge")
                ? mandate.at("/last_charge/payment_id").textValue()
                : null;
        return new MandateData(
                mandate.path("id"),
                mandate.path("status").asText().replace("canceled", "cancelled").toUpperCase(Locale.ROOT),
                mandate.path("reference"),
                mandate.path("reference"),
                mandate.path("amount"),
                mandate.path("currency"),
                mandate.path("metadata"),
                paymentId == null ? null : TenantIds.withPrefix("chg", paymentId),
                paymentId == null ? null : SessionIds.of(tenant, paymentId));
    }

    private static Optional<FailureCode> failure(JsonNode object) {
        return EnumNames.find(FailureCode.class, object.at("/failure/code").asText());
    }
}
