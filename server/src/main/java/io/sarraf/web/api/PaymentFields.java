package io.sarraf.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.payment.Funding;
import io.sarraf.payment.core.Journey;
import io.sarraf.payment.core.Terms;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.text.Language;
import io.sarraf.rail.Instrument;
import io.sarraf.rail.MethodType;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Fields;
import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** Reads what a merchant asks of a new payment. */
final class PaymentFields {
    record NewPayment(Terms terms, Funding funding) {}

    private PaymentFields() {}

    static NewPayment read(ApiRequest request, Instant now) {
        Fields body = request.body();
        long amount = body.amount("amount").required();
        Currency currency = body.currency("currency").required();
        Instrument.Authentication authentication =
                body.object("three_d_secure").map(PaymentFields::authentication).orNull();
        JsonNode method = body.any("payment_method")
                .check(node -> node.isTextual() || node.isObject(), "must be a token or an object")
                .orNull();

        Funding funding = method == null
                ? new Funding.ByPayer()
                : method.isTextual()
                        ? new Funding.Token(method.textValue(), authentication)
                        : given(body.object("payment_method").required(), authentication, now);
        boolean card = funding instanceof Funding.Token
                || (funding instanceof Funding.Given given && given.instrument() instanceof Instrument.ByCard);
        if (authentication != null && !card) {
            throw Rejection.invalid("three_d_secure", "can be given only with a card");
        }
        Journey.Start start = !(funding instanceof Funding.ByPayer)
                ? Journey.Start.MERCHANT
                : method == null ? Journey.Start.CHECKOUT : Journey.Start.ACCOUNT_PAGE;
        return new NewPayment(
                terms(
                        request,
                        amount,
                        currency,
                        start,
                        body.email("customer_email").orNull()),
                funding);
    }

    /** The fields that a payment link has too. */
    static Terms terms(
            ApiRequest request, long amount, Currency currency, Journey.Start start, @Nullable String customerEmail) {
        Fields body = request.body();
        return new Terms(
                amount,
                currency,
                body.choice("capture_method", Terms.CaptureMethod.class).or(Terms.CaptureMethod.AUTOMATIC),
                body.number("capture_after_seconds", 0, Terms.HOLD.toSeconds() - 1)
                        .orNull(),
                body.number("expires_in_seconds", 1, Duration.ofDays(30).toSeconds())
                        .or(Terms.TIME_TO_PAY.toSeconds()),
                body.text("reference", 255).orNull(),
                body.text("description", 1000).orNull(),
                customerEmail,
                body.url("webhook_url").orNull(),
                body.metadata("metadata").or("{}"),
                request.merchant().fees().in(currency),
                new Journey(
                        start,
                        body.url("return_url").orNull(),
                        body.url("cancel_url").orNull(),
                        body.text("locale", 35)
                                .parse(Language::of, "must be en, fr or ar")
                                .orNull(),
                        null));
    }

    private static Funding given(Fields method, Instrument.@Nullable Authentication authentication, Instant now) {
        MethodType type = method.choice("type", MethodType.class).required();
        return switch (type) {
            case CARD ->
                new Funding.Given(new Instrument.ByCard(
                        CardFields.read(method.object("card").required(), now), authentication));
            case BANK_ACCOUNT -> new Funding.ByPayer();
            case QR_CODE, UPI, OPEN_BANKING, WALLET, BANK_TRANSFER -> new Funding.Given(new Instrument.Elsewhere(type));
        };
    }

    private static Instrument.Authentication authentication(Fields result) {
        return new Instrument.Authentication(
                CardFields.eci(result).required(),
                CardFields.cryptogram(result, "cavv").required(),
                result.text("ds_transaction_id", 64).orNull());
    }
}
