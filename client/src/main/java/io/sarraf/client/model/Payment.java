package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A payment. Amounts are in the currency's minor unit. */
public final class Payment extends JsonBacked {
    public Payment(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public PaymentStatus status() {
        return json().constant("status", PaymentStatus.UNRECOGNIZED);
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public long amount() {
        return json().number("amount");
    }

    public String currency() {
        return json().text("currency");
    }

    public long amountCaptured() {
        return json().number("amount_captured");
    }

    public long amountRefunded() {
        return json().number("amount_refunded");
    }

    /** What payers' banks have taken back, or still may. */
    public long amountDisputed() {
        return json().number("amount_disputed");
    }

    /** What the operator keeps. */
    public long fee() {
        return json().number("fee");
    }

    public CaptureMethod captureMethod() {
        return json().constant("capture_method", CaptureMethod.UNRECOGNIZED);
    }

    /** When a hold will be captured by itself. */
    public @Nullable Instant captureAt() {
        return json().timeOrNull("capture_at");
    }

    /** A capture is with the bank. */
    public boolean capturePending() {
        return json().flag("capture_pending");
    }

    public @Nullable String reference() {
        return json().textOrNull("reference");
    }

    public @Nullable String description() {
        return json().textOrNull("description");
    }

    public @Nullable String customer() {
        return json().textOrNull("customer");
    }

    public @Nullable String customerEmail() {
        return json().textOrNull("customer_email");
    }

    public @Nullable PaymentMethod paymentMethod() {
        return json().objectOrNull("payment_method", PaymentMethod::new);
    }

    public @Nullable NextAction nextAction() {
        return json().objectOrNull("next_action", NextAction::new);
    }

    /** Why the payment, or the latest try at paying or capturing it, failed. */
    public @Nullable Failure failure() {
        return json().objectOrNull("failure", Failure::new);
    }

    /** Of the latest attempt. */
    public @Nullable Risk risk() {
        return json().objectOrNull("risk", Risk::new);
    }

    public List<Split> splits() {
        return json().objects("splits", Split::new);
    }

    public @Nullable OffSessionType offSessionType() {
        return json().constantOrNull("off_session_type", OffSessionType.UNRECOGNIZED);
    }

    public @Nullable String mandate() {
        return json().textOrNull("mandate");
    }

    /** The payer's page. Null in events, and for a card that needed nothing of the payer. */
    public @Nullable URI checkoutUrl() {
        return json().urlOrNull("checkout_url");
    }

    /** Opens that page through sarraf.js. */
    public @Nullable String clientSecret() {
        return json().textOrNull("client_secret");
    }

    public @Nullable URI returnUrl() {
        return json().urlOrNull("return_url");
    }

    public @Nullable URI cancelUrl() {
        return json().urlOrNull("cancel_url");
    }

    public @Nullable URI errorUrl() {
        return json().urlOrNull("error_url");
    }

    public @Nullable URI webhookUrl() {
        return json().urlOrNull("webhook_url");
    }

    public @Nullable String locale() {
        return json().textOrNull("locale");
    }

    /** The link that it came from. */
    public @Nullable String paymentLink() {
        return json().textOrNull("payment_link");
    }

    public Map<String, Object> metadata() {
        return json().objectOrEmpty("metadata").toMap();
    }

    /** When an unpaid payment or a hold runs out. */
    public @Nullable Instant expiresAt() {
        return json().timeOrNull("expires_at");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }

    /** Its history, oldest first. Only when one payment is fetched. */
    public List<HistoryItem> events() {
        return json().objects("events", HistoryItem::new);
    }

    /** Only in a payment.refunded event. */
    public @Nullable Refund refund() {
        return json().objectOrNull("refund", Refund::new);
    }

    /** Only in a payment.disputed event. */
    public @Nullable Dispute dispute() {
        return json().objectOrNull("dispute", Dispute::new);
    }

    /** Only when one payment is fetched, as are the next three. */
    public @Nullable Long amountRefundable() {
        return json().numberOrNull("amount_refundable");
    }

    public List<Dispute> disputes() {
        return json().objects("disputes", Dispute::new);
    }

    public List<Trouble> troubles() {
        return json().objects("troubles", Trouble::new);
    }

    public List<Resolution> resolutions() {
        return json().objects("resolutions", Resolution::new);
    }

    /** Its calls to rails, oldest first. Only when one payment is fetched. */
    public List<Operation> operations() {
        return json().objects("operations", Operation::new);
    }
}
