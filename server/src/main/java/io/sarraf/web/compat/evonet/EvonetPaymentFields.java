package io.sarraf.web.compat.evonet;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.customer.Customers;
import io.sarraf.customer.SavedCard;
import io.sarraf.payment.FundingSource;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.core.CredentialOnFile;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.Card;
import io.sarraf.vault.CardExpiry;
import io.sarraf.web.api.payment.CardFields;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.TenantIds;
import io.sarraf.web.http.ApiRequest;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Currency;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the body of {@code POST /payment}. */
record EvonetPaymentFields(CompatServices services) {
    private static final Map<String, OffSession.Kind> WITHOUT_PAYER =
            Map.of("Subscription", OffSession.Kind.SUBSCRIPTION, "Unscheduled", OffSession.Kind.UNSCHEDULED);

    NewPayment read(ApiRequest request) {
        Fields body = request.body();
        EchoedFields echoed = EchoedFields.read(body);
        Fields amount = body.object("transAmount").required();
        Currency currency = amount.currency("currency").required();
        boolean authenticate = body.flag("allowAuthentication").or(false);
        if (body.flag("authenticationOnly").or(false)) {
            throw new Rejection(
                    Rejection.Kind.INVALID,
                    "unsupported_authentication",
                    "authenticationOnly is not supported, and nothing was charged.");
        }
        Field<URI> returnUrl = body.url("returnURL");
        Long hours = body.any("captureAfterHours")
                .map(JsonNode::asText)
                .check(
                        text -> text.matches("\\d{1,3}") && Long.parseLong(text) < PaymentTerms.HOLD_DURATION.toHours(),
                        "must be from 0 to " + (PaymentTerms.HOLD_DURATION.toHours() - 1))
                .map(Long::valueOf)
                .orNull();
        // The guide's recurring examples send no id, but their answers have one, so we generate it.
        NewPayment wanted = request.newPayment(
                        amount.majorAmount("value", currency).required(), currency)
                .api(Evonet.NAME)
                .reference(requireNonNullElse(
                        echoed.merchantTransId(),
                        Ids.next("pay", services.clock().instant())))
                .memo(echoed)
                .captureMethod(hours == null ? PaymentTerms.CaptureMethod.MANUAL : PaymentTerms.CaptureMethod.AUTOMATIC)
                .captureAfterSeconds(
                        hours == null ? null : Duration.ofHours(hours).toSeconds())
                .requireThreeDSecure(authenticate)
                .returnUrl(authenticate ? returnUrl.required() : returnUrl.orNull())
                .webhookUrl(body.url("webhook").orNull());

        Fields method = body.object("paymentMethod").required();
        String model = method.text("recurringProcessingModel", 20)
                .check(
                        Set.of("Subscription", "Unscheduled", "COF")::contains,
                        "must be Subscription, Unscheduled or COF")
                .or("COF");
        return switch (method.text("type", 20).required()) {
            case "card" ->
                byCard(wanted, request.tenant(), method.object("card").required());
            case "token" ->
                byToken(wanted, request.tenant(), method.object("token").required(), WITHOUT_PAYER.get(model));
            case "e-wallet" ->
                wanted.paidWith(new FundingSource.Provided(new Instrument.External(MethodType.WALLET)))
                        .captureMethod(PaymentTerms.CaptureMethod.AUTOMATIC)
                        .captureAfterSeconds(null);
            default -> throw Rejection.invalid(method.param("type"), "must be card, token or e-wallet");
        };
    }

    private NewPayment byCard(NewPayment wanted, Tenant tenant, Fields given) {
        Fields info = given.object("cardInfo").required();
        Instant now = services.clock().instant();
        YearMonth expiry = info.text("expiryDate", 10)
                .parse(CardExpiry::parse, "must be MMYY")
                .check(
                        month -> !month.isBefore(CardExpiry.earliest(now)) && !month.isAfter(CardExpiry.latest(now)),
                        "is in the past, or too far in the future")
                .required();
        wanted.paidWith(new FundingSource.Provided(new Instrument.ByCard(new Card(
                CardFields.number(info, "cardNumber"),
                expiry,
                CardFields.cvc(info, "cvc").orNull(),
                info.text("holderName", 255).orNull()))));
        if (!given.flag("tokenize").or(false)) {
            return wanted;
        }
        String customerId = given.text("userReference", 255)
                .map(id -> services.customers()
                        .create(tenant, id, new Customers.Details(null, null, null, null))
                        .id())
                .orNull();
        return wanted.onFile(new CredentialOnFile(customerId, true, null, null, null));
    }

    private NewPayment byToken(
            NewPayment wanted, Tenant tenant, Fields token, OffSession.@Nullable Kind offSessionKind) {
        SavedCard card = services.cards()
                .findUnreserved(
                        tenant,
                        TenantIds.withPrefix("pm", token.text("value", 100).required()))
                .orElseThrow(() -> new Rejection(Rejection.Kind.NOT_FOUND, "unknown_token", "There is no such token."));
        return wanted.paidWith(new FundingSource.Saved(
                        card, CardFields.cvc(token, "cvc").orNull(), null))
                .onFile(new CredentialOnFile(
                        card.customerId(),
                        false,
                        card.id(),
                        offSessionKind == null ? null : new OffSession(offSessionKind, card.networkReference()),
                        null));
    }
}
