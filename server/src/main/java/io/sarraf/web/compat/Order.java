package io.sarraf.web.compat;

import io.sarraf.payment.Funding;
import io.sarraf.payment.core.Journey;
import io.sarraf.payment.core.OnFile;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.Split;
import io.sarraf.payment.core.Terms;
import io.sarraf.platform.Json;
import io.sarraf.web.http.ApiRequest;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A new payment, while a compatible API is reading it. What is not set is as the native API's default. */
public final class Order {
    private final ApiRequest request;
    private final String api;
    private final long amount;
    private final Currency currency;
    private Funding funding = new Funding.ByPayer();
    private Journey.Start start = Journey.Start.CHECKOUT;
    private Terms.CaptureMethod captureMethod = Terms.CaptureMethod.AUTOMATIC;
    private Duration life = Terms.TIME_TO_PAY;
    private OnFile onFile = OnFile.NONE;
    private List<Split> splits = List.of();
    private String metadata = "{}";
    private boolean authenticate;
    private @Nullable Long captureAfterSeconds;
    private @Nullable String reference;
    private @Nullable String description;
    private @Nullable String email;
    private @Nullable String address;
    private @Nullable URI returnUrl;
    private @Nullable URI cancelUrl;
    private @Nullable URI errorUrl;
    private @Nullable URI webhookUrl;
    private @Nullable String memo;

    public Order(ApiRequest request, String api, long amount, Currency currency) {
        this.request = request;
        this.api = api;
        this.amount = amount;
        this.currency = currency;
    }

    public Order paidBy(Funding given) {
        funding = given;
        start = Journey.Start.MERCHANT;
        return this;
    }

    /** For the merchant's own front end to pay. */
    public Order relayed(Duration time) {
        start = Journey.Start.RELAYED;
        life = time;
        return this;
    }

    public Order captured(Terms.CaptureMethod method, @Nullable Long afterSeconds) {
        captureMethod = method;
        captureAfterSeconds = afterSeconds;
        return this;
    }

    public Order described(@Nullable String orderId, @Nullable String text, String metadataJson) {
        reference = orderId;
        description = text;
        metadata = metadataJson;
        return this;
    }

    public Order payer(@Nullable String emailAddress, @Nullable String ipAddress) {
        email = emailAddress;
        address = ipAddress;
        return this;
    }

    public Order onFile(OnFile given) {
        onFile = given;
        return this;
    }

    public Order split(Split split) {
        splits = List.of(split);
        return this;
    }

    public Order authenticated(boolean demanded) {
        authenticate = demanded;
        return this;
    }

    public Order returning(@Nullable URI paid, @Nullable URI canceled, @Nullable URI failed) {
        returnUrl = paid;
        cancelUrl = canceled;
        errorUrl = failed;
        return this;
    }

    public Order notifying(@Nullable URI url) {
        webhookUrl = url;
        return this;
    }

    /** Keeps a record with the payment, for {@link #memoOf}. Its fields become a stored format. */
    public Order remembering(Record echoes) {
        memo = Json.store(echoes);
        return this;
    }

    /** Empty for a payment that came through another API. */
    public static <T extends Record> Optional<T> memoOf(Payment payment, String api, Class<T> type) {
        Journey journey = payment.terms().journey();
        return Optional.ofNullable(journey.memo())
                .filter(found -> api.equals(journey.api()))
                .map(found -> Json.load(found, type));
    }

    Funding funding() {
        return funding;
    }

    @Nullable
    String address() {
        return address;
    }

    Payment toPayment(Instant now) {
        var journey =
                new Journey(start, returnUrl, cancelUrl, errorUrl, authenticate, null, null, api, memo, null, null);
        return Payment.create(
                request.tenant(),
                new Terms(
                        amount,
                        currency,
                        captureMethod,
                        captureAfterSeconds,
                        life.toSeconds(),
                        reference,
                        description,
                        email,
                        webhookUrl,
                        metadata,
                        request.merchant().fees().in(currency),
                        journey,
                        onFile,
                        splits),
                now);
    }
}
