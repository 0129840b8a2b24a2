package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Interval;
import java.net.URI;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An agreement to ask a payer for. */
public final class MandateRequest extends JsonBacked {
    private MandateRequest(JsonObject json) {
        super(json);
    }

    /** @param amount the limit of each charge */
    public static MandateRequest of(long amount, String currency, Interval interval) {
        return new MandateRequest(JsonObject.EMPTY
                .with("amount", amount)
                .with("currency", currency)
                .with("interval", interval));
    }

    /** Today if left out. */
    public MandateRequest startDate(@Nullable LocalDate value) {
        return with("start_date", value);
    }

    public MandateRequest timeZone(@Nullable String value) {
        return with("time_zone", value);
    }

    /** Sarraf charges at the start of each period. */
    public MandateRequest autoCharge(boolean value) {
        return with("auto_charge", value);
    }

    /** The limit if left out. */
    public MandateRequest chargeAmount(long value) {
        return with("charge_amount", value);
    }

    /** A saved card. Leave it out to let the payer give a card or a bank account. */
    public MandateRequest paymentMethodId(@Nullable String value) {
        return with("payment_method_id", value);
    }

    /** Or the alias whose account is to be charged. */
    public MandateRequest payerAlias(@Nullable String value) {
        return with("payer_alias", value);
    }

    public MandateRequest customer(@Nullable String value) {
        return with("customer", value);
    }

    public MandateRequest customerEmail(@Nullable String value) {
        return with("customer_email", value);
    }

    public MandateRequest reference(@Nullable String value) {
        return with("reference", value);
    }

    public MandateRequest description(@Nullable String value) {
        return with("description", value);
    }

    public MandateRequest returnUrl(@Nullable URI value) {
        return with("return_url", value);
    }

    /** Receives the events of the mandate and of its charges. */
    public MandateRequest webhookUrl(@Nullable URI value) {
        return with("webhook_url", value);
    }

    public MandateRequest locale(@Nullable String value) {
        return with("locale", value);
    }

    public MandateRequest metadata(@Nullable Map<String, ?> value) {
        return with("metadata", value);
    }

    private MandateRequest with(String name, @Nullable Object value) {
        return new MandateRequest(json().with(name, value));
    }
}
