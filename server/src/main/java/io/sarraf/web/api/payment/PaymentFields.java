package io.sarraf.web.api.payment;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.customer.Customers;
import io.sarraf.customer.SavedCard;
import io.sarraf.customer.SavedCards;
import io.sarraf.merchant.Fee;
import io.sarraf.merchant.Vendors;
import io.sarraf.payment.FundingSource;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.CredentialOnFile;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.core.Split;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.web.http.ApiRequest;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a request for a new payment, and looks up the objects that they refer to. */
public final class PaymentFields {
    private static final int MAX_SPLITS = 20;

    private final Customers customers;
    private final SavedCards cards;
    private final Vendors vendors;
    private final InstantSource clock;

    /** What the request says about the payer. */
    public record Payer(
            @Nullable String customerId,
            @Nullable String email,
            @Nullable SavedCard card) {}

    public PaymentFields(Customers customers, SavedCards cards, Vendors vendors, InstantSource clock) {
        this.customers = customers;
        this.cards = cards;
        this.vendors = vendors;
        this.clock = clock;
    }

    NewPayment read(ApiRequest request) {
        Fields body = request.body();
        long amount = body.amount("amount").required();
        Currency currency = body.currency("currency").required();
        Payer payer = payer(request);
        SavedCard card = payer.card();
        FundingSource funding = funding(body, card);
        boolean byCard = switch (funding) {
            case FundingSource.Provided provided -> provided.instrument().type().isCard();
            case FundingSource.ChosenByPayer chosenByPayer ->
                body.any("payment_method").value().isEmpty();
            default -> true;
        };
        boolean save = body.flag("save_payment_method")
                        .check(wanted -> !wanted || byCard, "works only for cards")
                        .check(
                                wanted -> !wanted
                                        || !(funding instanceof FundingSource.Provided provided
                                                && provided.instrument().type() == MethodType.NETWORK_TOKEN),
                                "does not work for network tokens")
                        .or(false)
                && card == null;
        boolean offSession = body.flag("off_session")
                .check(wanted -> !wanted || card != null, "needs a payment_method_id")
                .or(false);
        OffSession.Kind kind = body.choice("off_session_type", OffSession.Kind.class)
                .check(given -> offSession, "needs off_session")
                .or(OffSession.Kind.UNSCHEDULED);

        var onFile = new CredentialOnFile(
                payer.customerId(),
                save,
                card == null ? null : card.id(),
                offSession && card != null ? new OffSession(kind, card.networkReference()) : null,
                null);
        NewPayment wanted = request.newPayment(amount, currency)
                .customerEmail(payer.email())
                .onFile(onFile);
        if (!(funding instanceof FundingSource.ChosenByPayer)) {
            wanted.paidWith(funding);
        } else if (!byCard) {
            wanted.start(CheckoutOptions.Start.ACCOUNT_PAGE);
        }
        return readTerms(request, wanted).customerIp(body.address("customer_ip").orNull());
    }

    /**
     * Reads {@code customer}, {@code customer_email} and {@code payment_method_id}. If no customer is given, the saved
     * card's customer is used.
     */
    public Payer payer(ApiRequest request) {
        Fields body = request.body();
        Tenant tenant = request.tenant();
        Customers.Customer named = body.reference("customer", "customer", id -> customers.find(tenant, id))
                .orNull();
        SavedCard card = body.reference("payment_method_id", "payment method", id -> cards.findUnreserved(tenant, id))
                .check(
                        found -> named == null
                                || found.customerId() == null
                                || found.customerId().equals(named.id()),
                        "belongs to another customer")
                .orNull();
        Optional<Customers.Customer> customer = Optional.ofNullable(named)
                .or(() ->
                        Optional.ofNullable(card).map(SavedCard::customerId).flatMap(id -> customers.find(tenant, id)));
        return new Payer(
                customer.map(Customers.Customer::id).orElse(null),
                body.email("customer_email")
                        .value()
                        .or(() -> customer.map(Customers.Customer::email))
                        .orElse(null),
                card);
    }

    /** Reads the fields that payments and payment links have in common. */
    public NewPayment readTerms(ApiRequest request, NewPayment wanted) {
        Fields body = request.body();
        return wanted.captureMethod(body.choice("capture_method", PaymentTerms.CaptureMethod.class)
                        .or(PaymentTerms.CaptureMethod.AUTOMATIC))
                .captureAfterSeconds(body.number("capture_after_seconds", 0, PaymentTerms.HOLD_DURATION.toSeconds() - 1)
                        .orNull())
                .expiresIn(
                        body.number("expires_in_seconds", 1, Duration.ofDays(30).toSeconds())
                                .map(Duration::ofSeconds)
                                .or(PaymentTerms.TIME_TO_PAY))
                .reference(body.text("reference", 255).orNull())
                .description(body.text("description", 1000).orNull())
                .webhookUrl(body.url("webhook_url").orNull())
                .metadata(body.metadata("metadata").or("{}"))
                .returnUrl(body.url("return_url").orNull())
                .cancelUrl(body.url("cancel_url").orNull())
                .errorUrl(body.url("error_url").orNull())
                .requireThreeDSecure(body.flag("require_3ds").or(false))
                .language(body.language("locale").orNull())
                .splits(body.objects("splits", MAX_SPLITS)
                        .map(items -> items.stream()
                                .map(item -> split(request.tenant(), item))
                                .toList())
                        .check(
                                splits -> splits.stream()
                                                .map(Split::vendor)
                                                .distinct()
                                                .count()
                                        == splits.size(),
                                "must name each vendor once")
                        .or(List.of()));
    }

    private FundingSource funding(Fields body, @Nullable SavedCard saved) {
        Instrument.Authentication authentication = body.object("three_d_secure")
                .map(CardFields::externalAuthentication)
                .orNull();
        JsonNode method = body.any("payment_method")
                .check(node -> node.isTextual() || node.isObject(), "must be a token or an object")
                .check(node -> saved == null, "cannot be given with a payment_method_id")
                .orNull();
        Secret cvc = CardFields.cvc(body)
                .check(given -> saved != null, "goes with a payment_method_id; a new card has its own")
                .orNull();
        if (saved != null) {
            return new FundingSource.Saved(saved, cvc, authentication);
        }
        if (method != null && method.isTextual()) {
            return new FundingSource.Token(method.textValue(), "payment_method", authentication);
        }
        Fields given = body.object("payment_method").orNull();
        MethodType type =
                given == null ? null : given.choice("type", MethodType.class).required();
        if (authentication != null && type != MethodType.CARD) {
            throw Rejection.invalid("three_d_secure", "can be given only with a card");
        }
        if (given == null || type == null) {
            return new FundingSource.ChosenByPayer();
        }
        return switch (type) {
            case CARD ->
                new FundingSource.Provided(new Instrument.ByCard(
                        CardFields.read(given.object("card").required(), clock.instant()), authentication, null));
            case NETWORK_TOKEN ->
                new FundingSource.Provided(
                        CardFields.networkToken(given.object("network_token").required(), clock.instant()));
            case BANK_ACCOUNT -> new FundingSource.ChosenByPayer();
            case QR_CODE, UPI, OPEN_BANKING, WALLET, BANK_TRANSFER ->
                new FundingSource.Provided(new Instrument.External(type));
        };
    }

    private Split split(Tenant tenant, Fields item) {
        Vendors.Vendor vendor = item.reference("vendor", "vendor", id -> vendors.find(tenant, id))
                .required();
        Long amount = item.amount("amount").orNull();
        Integer share = item.number("share_bps", 1, Fee.WHOLE_BPS)
                .check(given -> amount == null, "cannot be given with an amount")
                .map(Long::intValue)
                .orNull();
        if (amount != null || share != null) {
            return new Split(vendor.id(), amount, share);
        }
        if (vendor.shareBps() == null) {
            throw Rejection.invalid(
                    item.param("amount"), "or share_bps is required, since the vendor has no share of its own");
        }
        return new Split(vendor.id(), null, vendor.shareBps());
    }
}
