package io.sarraf.web.compat;

import io.sarraf.payment.FundingSource;
import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.CredentialOnFile;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.core.Split;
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
    private FundingSource funding = new FundingSource.ChosenByPayer();
    private CheckoutOptions.Start start = CheckoutOptions.Start.CHECKOUT;
    private PaymentTerms.CaptureMethod captureMethod = PaymentTerms.CaptureMethod.AUTOMATIC;
    private Duration life = PaymentTerms.TIME_TO_PAY;
    private CredentialOnFile onFile = CredentialOnFile.NONE;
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

    public Order paidBy(FundingSource given) {
        funding = given;
        start = CheckoutOptions.Start.MERCHANT;
        return this;
    }

    /** For the merchant's own front end to pay. */
    public Order relayed(Duration time) {
        start = CheckoutOptions.Start.RELAYED;
        life = time;
        return this;
    }

    public Order captured(PaymentTerms.CaptureMethod method, @Nullable Long afterSeconds) {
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

    public Order onFile(CredentialOnFile given) {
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
        CheckoutOptions checkout = payment.terms().checkout();
        return Optional.ofNullable(checkout.memo())
                .filter(found -> api.equals(checkout.api()))
                .map(found -> Json.load(found, type));
    }

    FundingSource funding() {
        return funding;
    }

    @Nullable
    String address() {
        return address;
    }

    Payment toPayment(Instant now) {
        var checkout = new CheckoutOptions(
                start, returnUrl, cancelUrl, errorUrl, authenticate, null, null, api, memo, null, null);
        return Payment.create(
                request.tenant(),
                new PaymentTerms(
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
                        checkout,
                        onFile,
                        splits),
                now);
    }
}
