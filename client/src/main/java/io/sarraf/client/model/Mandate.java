package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A payer's agreement to be charged again and again. */
public final class Mandate extends JsonBacked {
    public enum CanceledBy {
        MERCHANT,
        PAYER,
        BANK,
        NO_CONSENT,
        CARD_DELETED,
        CUSTOMER_DELETED,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public Mandate(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public MandateStatus status() {
        return json().constant("status", MandateStatus.UNRECOGNIZED);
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

    public Interval interval() {
        return json().constant("interval", Interval.UNRECOGNIZED);
    }

    public LocalDate startDate() {
        return json().date("start_date");
    }

    public String timeZone() {
        return json().text("time_zone");
    }

    public boolean autoCharge() {
        return json().flag("auto_charge");
    }

    public long chargeAmount() {
        return json().number("charge_amount");
    }

    /** Where the payer agrees, and later cancels. Null in events. */
    public @Nullable URI consentUrl() {
        return json().urlOrNull("consent_url");
    }

    /** The first dates of the next 12 periods. */
    public List<String> upcoming() {
        return json().texts("upcoming");
    }

    public @Nullable Instant nextChargeAt() {
        return json().timeOrNull("next_charge_at");
    }

    public @Nullable LastCharge lastCharge() {
        return json().objectOrNull("last_charge", LastCharge::new);
    }

    public @Nullable String customer() {
        return json().textOrNull("customer");
    }

    public @Nullable String paymentMethodId() {
        return json().textOrNull("payment_method_id");
    }

    public @Nullable String payerAlias() {
        return json().textOrNull("payer_alias");
    }

    public @Nullable PaymentMethod paymentMethod() {
        return json().objectOrNull("payment_method", PaymentMethod::new);
    }

    public @Nullable String reference() {
        return json().textOrNull("reference");
    }

    public @Nullable String description() {
        return json().textOrNull("description");
    }

    public Map<String, Object> metadata() {
        return json().objectOrEmpty("metadata").toMap();
    }

    public @Nullable Instant consentedAt() {
        return json().timeOrNull("consented_at");
    }

    public @Nullable Instant canceledAt() {
        return json().timeOrNull("canceled_at");
    }

    public @Nullable CanceledBy canceledBy() {
        return json().constantOrNull("canceled_by", CanceledBy.UNRECOGNIZED);
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}
