package io.sarraf.web.compat.finrelay;

import io.sarraf.customer.SavedCard;
import io.sarraf.merchant.Terminals;
import io.sarraf.payment.FundingSource;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.core.CredentialOnFile;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.EncryptionKeys;
import io.sarraf.web.api.payment.CardFields;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiRequest;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Reads the bodies of {@code /authorize} and {@code /payment}. */
record FinrelayPaymentFields(CompatServices services) {
    static final Map<String, MethodType> METHODS = Map.of(
            "OPEN_BANKING",
            MethodType.OPEN_BANKING,
            "UPI",
            MethodType.UPI,
            "WALLETS",
            MethodType.WALLET,
            "BANK_TRANSFER",
            MethodType.BANK_TRANSFER,
            "QR_CODE",
            MethodType.QR_CODE);

    private static final List<String> STRICTLY_REQUIRED =
            List.of("description", "country", "customer_ip", "return_url", "error_url", "cancel_url");
    private static final CardFields.Names CARD = new CardFields.Names(
            "encrypted_card_number",
            "encrypted_expiration_month",
            "encrypted_expiration_year",
            "encrypted_cvv",
            "holder_name");
    private static final CardFields.Names TOKEN =
            new CardFields.Names("encrypted_token_number", CARD.month(), CARD.year(), CARD.cvc(), CARD.holder());

    static String reference(Fields body) {
        return body.text("reference", 80)
                .check(text -> !text.isEmpty(), "must not be empty")
                .required();
    }

    NewPayment byOtherMethod(ApiRequest request, Terminals.Terminal terminal) {
        Fields body = request.body();
        Finrelay.require(terminal, Terminals.Feature.PAYMENT);
        if (terminal.strict()) {
            STRICTLY_REQUIRED.forEach(name -> body.any(name).required());
        }
        body.text("country", 2)
                .check(
                        code -> Set.of(Locale.getISOCountries()).contains(code.toUpperCase(Locale.ROOT)),
                        "must be an ISO 3166 code");
        MethodType method = body.text("method", 20)
                .parse(
                        name -> Optional.ofNullable(METHODS.get(name)),
                        "must be one of: " + String.join(", ", new TreeSet<>(METHODS.keySet())))
                .required();
        return common(request, terminal).paidWith(new FundingSource.Provided(new Instrument.External(method)));
    }

    NewPayment byCard(ApiRequest request, Terminals.Terminal terminal) {
        Fields body = request.body();
        Tenant tenant = request.tenant();
        boolean hold = body.text("transaction_type", 20)
                .check(Set.of("AUTHORIZE", "PURCHASE")::contains, "must be AUTHORIZE or PURCHASE")
                .required()
                .equals("AUTHORIZE");
        Finrelay.require(terminal, hold ? Terminals.Feature.AUTHORIZE : Terminals.Feature.PURCHASE);
        NewPayment wanted = common(request, terminal)
                .captureMethod(hold ? PaymentTerms.CaptureMethod.MANUAL : PaymentTerms.CaptureMethod.AUTOMATIC);
        String customerId = body.object("customer")
                .value()
                .flatMap(customer -> customer.text("id", 255).value())
                .map(id -> services.customers()
                        .findExternal(tenant, id)
                        .or(() -> services.customers().find(tenant, id))
                        .orElseThrow(() -> new Rejection(
                                Rejection.Kind.NOT_FOUND,
                                "not_found",
                                "Customer with id '" + id + "' not found",
                                "customer.id"))
                        .id())
                .orElse(null);
        Fields method = body.object("payment_method").required();
        String type = method.text("type", 20)
                .check(
                        Set.of("card", "network-token", "saved_card")::contains,
                        "must be card, network-token or saved_card")
                .required();
        Fields data = method.object("data").required();

        if (type.equals("saved_card")) {
            SavedCard card = services.cards()
                    .findUnreserved(tenant, data.text("payment_method_id", 100).required())
                    .filter(found ->
                            customerId == null || found.customerId() == null || customerId.equals(found.customerId()))
                    .orElseThrow(() -> new Rejection(
                            Rejection.Kind.NOT_FOUND,
                            "not_found",
                            "Payment method not found",
                            data.param("payment_method_id")));
            return wanted.paidWith(decrypted(
                            tenant,
                            data,
                            plain -> new FundingSource.Saved(
                                    card, CardFields.cvc(plain, CARD.cvc()).orNull(), null)))
                    .onFile(new CredentialOnFile(
                            customerId != null ? customerId : card.customerId(), false, card.id(), null, null));
        }
        boolean save = body.object("tokenization")
                .value()
                .flatMap(given -> given.flag("save_card_for_future_payments").value())
                .orElse(false);
        if (save
                && (!type.equals("card")
                        || !terminal.features().contains(Terminals.Feature.TOKENIZATION)
                        || !request.merchant().savesCards())) {
            throw FinrelayErrors.unsupported(Terminals.Feature.TOKENIZATION);
        }
        Instant now = services.clock().instant();
        return wanted.onFile(new CredentialOnFile(customerId, save, null, null, null))
                .paidWith(decrypted(
                        tenant,
                        data,
                        plain -> new FundingSource.Provided(
                                type.equals("card")
                                        ? new Instrument.ByCard(CardFields.read(plain, CARD, now))
                                        : CardFields.networkToken(plain, TOKEN, "encrypted_cryptogram", now))));
    }

    private NewPayment common(ApiRequest request, Terminals.Terminal terminal) {
        Fields body = request.body();
        EchoedFields.Customer customer =
                body.object("customer").map(EchoedFields.Customer::read).orNull();
        // The guide defaults customer_ip to the caller's address. That is the merchant's server, so we do not use it in
        // the risk score.
        return request.newPayment(
                        body.amount("amount").required(),
                        body.currency("currency").required())
                .api(Finrelay.NAME)
                .reference(reference(body))
                .description(body.text("description", 100).orNull())
                .metadata(body.metadata("metadata").or("{}"))
                .customerEmail(customer == null ? null : customer.email())
                .customerIp(body.address("customer_ip").orNull())
                .returnUrl(body.url("return_url").orNull())
                .cancelUrl(body.url("cancel_url").orNull())
                .errorUrl(body.url("error_url").orNull())
                .memo(new EchoedFields(
                        terminal.id(), customer, body.text("customer_ip", 60).orNull()));
    }

    /**
     * With PKCS #1 v1.5, an attacker who can tell bad padding from bad content can decrypt other messages. So with that
     * padding every field is decrypted, a field that fails is replaced by an invalid value, and every error gets the
     * same answer.
     */
    private FundingSource decrypted(Tenant tenant, Fields data, Function<Fields, FundingSource> read) {
        EncryptionKeys.Pair key = services.encryptionKeys().of(tenant);
        boolean hideErrorDetails = key.padding() == EncryptionKeys.Padding.PKCS1;
        Fields plain = data.replacing(
                name -> name.startsWith("encrypted_"),
                (name, text) -> key.decrypt(text).map(Secret::reveal).orElseGet(() -> {
                    if (hideErrorDetails) {
                        return "?";
                    }
                    throw Rejection.invalid(
                            data.param(name),
                            "could not be decrypted; use RSA-OAEP with SHA-256 for both digests, then base 64");
                }));
        try {
            return read.apply(plain);
        } catch (Rejection refused) {
            throw hideErrorDetails
                    ? Rejection.invalid("payment_method.data", "could not be decrypted, or is not valid")
                    : refused;
        }
    }
}
