package io.sarraf.payment;

import io.sarraf.merchant.Fee;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.CheckoutOptionsBuilder;
import io.sarraf.payment.core.CredentialOnFile;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.core.PaymentTermsBuilder;
import io.sarraf.payment.core.Split;
import io.sarraf.platform.Json;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.Language;
import java.net.URI;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The request for a new payment. Every API, link and mandate fills one in. By default it is a sale that the payer pays
 * at the checkout within an hour, at the merchant's current fee.
 */
public final class NewPayment {
    private final Tenant tenant;
    private final PaymentTermsBuilder terms;
    private final CheckoutOptionsBuilder checkout;
    private FundingSource funding = new FundingSource.ChosenByPayer();
    private @Nullable String customerIp;
    private boolean referenceMayRepeat;

    private NewPayment(Tenant tenant, PaymentTerms defaults) {
        this.tenant = tenant;
        this.terms = PaymentTermsBuilder.builder(defaults);
        this.checkout = CheckoutOptionsBuilder.builder(defaults.checkout());
    }

    public static NewPayment of(Merchant merchant, Mode mode, long amount, Currency currency) {
        return new NewPayment(
                merchant.in(mode), defaults(amount, currency, merchant.fees().in(currency)));
    }

    /** A payment of zero, which checks a card or an account so that it can be charged later. */
    public static NewPayment verification(Tenant tenant, Currency currency) {
        return new NewPayment(tenant, defaults(0, currency, Fee.NONE));
    }

    /** One payer's payment of a payment link. It has the link's terms, with this amount and the merchant's present fee. */
    public static NewPayment ofLink(Merchant merchant, Mode mode, String linkId, PaymentTerms linkTerms, long amount) {
        var payment = new NewPayment(merchant.in(mode), linkTerms);
        payment.terms.amount(amount).fee(merchant.fees().in(linkTerms.currency()));
        payment.checkout.linkId(linkId);
        return payment;
    }

    /** The merchant gives the payment method, so the payer is not sent to the checkout. */
    public NewPayment paidWith(FundingSource source) {
        funding = source;
        return start(CheckoutOptions.Start.MERCHANT);
    }

    public NewPayment start(CheckoutOptions.Start start) {
        checkout.start(start);
        return this;
    }

    public NewPayment expiresIn(Duration timeToPay) {
        terms.expiresInSeconds(timeToPay.toSeconds());
        return this;
    }

    public NewPayment captureMethod(PaymentTerms.CaptureMethod captureMethod) {
        terms.captureMethod(captureMethod);
        return this;
    }

    public NewPayment captureAfterSeconds(@Nullable Long captureAfterSeconds) {
        terms.captureAfterSeconds(captureAfterSeconds);
        return this;
    }

    public NewPayment reference(@Nullable String reference) {
        terms.reference(reference);
        return this;
    }

    /** Exempts it from {@link UniqueReferenceRule}. Every charge of a mandate may carry the mandate's own reference. */
    public NewPayment referenceMayRepeat(boolean mayRepeat) {
        referenceMayRepeat = mayRepeat;
        return this;
    }

    public NewPayment description(@Nullable String description) {
        terms.description(description);
        return this;
    }

    /** @param metadata a JSON object, as text */
    public NewPayment metadata(String metadata) {
        terms.metadata(metadata);
        return this;
    }

    public NewPayment customerEmail(@Nullable String customerEmail) {
        terms.customerEmail(customerEmail);
        return this;
    }

    /** For the fraud rules. It is not stored. */
    public NewPayment customerIp(@Nullable String address) {
        customerIp = address;
        return this;
    }

    public NewPayment onFile(CredentialOnFile onFile) {
        terms.onFile(onFile);
        return this;
    }

    public NewPayment splits(List<Split> splits) {
        terms.splits(splits);
        return this;
    }

    public NewPayment webhookUrl(@Nullable URI webhookUrl) {
        terms.webhookUrl(webhookUrl);
        return this;
    }

    public NewPayment returnUrl(@Nullable URI returnUrl) {
        checkout.returnUrl(returnUrl);
        return this;
    }

    public NewPayment cancelUrl(@Nullable URI cancelUrl) {
        checkout.cancelUrl(cancelUrl);
        return this;
    }

    public NewPayment errorUrl(@Nullable URI errorUrl) {
        checkout.errorUrl(errorUrl);
        return this;
    }

    public NewPayment requireThreeDSecure(boolean requireThreeDSecure) {
        checkout.authenticate(requireThreeDSecure);
        return this;
    }

    public NewPayment language(@Nullable Language language) {
        checkout.language(language);
        return this;
    }

    public NewPayment destination(MerchantAccounts.@Nullable BankAccount destination) {
        checkout.destination(destination);
        return this;
    }

    public NewPayment payerAlias(@Nullable String payerAlias) {
        checkout.payerAlias(payerAlias);
        return this;
    }

    /** @param api the compatible API that it comes through; null for the native one */
    public NewPayment api(@Nullable String api) {
        checkout.api(api);
        return this;
    }

    /** Stores fields that only its compatible API needs, for {@link CheckoutOptions#memoOf}. Their names become a stored format. */
    public NewPayment memo(Record fields) {
        checkout.memo(Json.store(fields));
        return this;
    }

    public PaymentTerms terms() {
        return terms.checkout(checkout.build()).build();
    }

    Tenant tenant() {
        return tenant;
    }

    boolean referenceMayRepeat() {
        return referenceMayRepeat;
    }

    FundingSource funding() {
        return funding;
    }

    @Nullable
    String customerIp() {
        return customerIp;
    }

    private static PaymentTerms defaults(long amount, Currency currency, Fee fee) {
        return PaymentTermsBuilder.builder()
                .amount(amount)
                .currency(currency)
                .captureMethod(PaymentTerms.CaptureMethod.AUTOMATIC)
                .expiresInSeconds(PaymentTerms.TIME_TO_PAY.toSeconds())
                .metadata("{}")
                .fee(fee)
                .checkout(CheckoutOptionsBuilder.builder()
                        .start(CheckoutOptions.Start.CHECKOUT)
                        .authenticate(false)
                        .build())
                .onFile(CredentialOnFile.NONE)
                .splits(List.of())
                .build();
    }
}
