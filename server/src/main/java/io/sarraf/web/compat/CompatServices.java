package io.sarraf.web.compat;

import io.sarraf.billing.Mandates;
import io.sarraf.customer.Customers;
import io.sarraf.customer.SavedCards;
import io.sarraf.merchant.ApiKeys;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Terminals;
import io.sarraf.merchant.Vendors;
import io.sarraf.payment.AttemptPreparer;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.OrderPayments;
import io.sarraf.payment.PaymentCreator;
import io.sarraf.payment.Payments;
import io.sarraf.payment.ReferenceReservations;
import io.sarraf.payment.RelayedPayments;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.loop.Responder;
import io.sarraf.payment.store.PaymentSearch;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.crypto.Jwts;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.PayerAction;
import io.sarraf.vault.EncryptionKeys;
import io.sarraf.vault.ExpiringSecrets;
import io.sarraf.web.checkout.ReturnUrls;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.PaymentAction;
import io.sarraf.web.http.RateLimiter;
import io.sarraf.webhook.SigningSecrets;
import io.sarraf.webhook.WebhookFormats;
import java.net.URI;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Function;

/** The core services that the compatible APIs use. */
@WithBuilder
public record CompatServices(
        ApiPipeline pipeline,
        RateLimiter limiter,

        ReturnUrls returnUrls,
        WebhookFormats formats,
        PaymentCreator paymentCreator,
        Payments payments,
        PaymentStore store,
        PaymentSearch search,
        AttemptPreparer attemptPreparer,
        ReferenceReservations references,
        OrderPayments orderPayments,
        RelayedPayments relayedPayments,
        PayerLinks payerLinks,
        Mandates mandates,
        Merchants merchants,
        ApiKeys keys,
        MerchantAccounts accounts,
        Terminals terminals,
        Vendors vendors,
        Customers customers,
        SavedCards cards,
        SigningSecrets secrets,
        EncryptionKeys encryptionKeys,
        ExpiringSecrets expiringSecrets,
        SignedLinks links,
        Jwts jwts,
        InstantSource clock) {

    public ApiAction action(
            ApiRequest request, Responder<Answer> responder, Function<Responder<Answer>, Answer> command) {
        return new PaymentAction(payments, request.tenant(), responder, command);
    }

    /** The action that creates a payment. */
    public ApiAction create(ApiRequest request, NewPayment wanted, Responder<Answer> responder) {
        return action(request, responder, idempotent -> paymentCreator.create(wanted, idempotent));
    }

    public Optional<Payment> findByUuid(Tenant tenant, String uuid) {
        return Uuids.idPrefix("pay", uuid)
                .flatMap(prefix -> store.findByPrefix(tenant, prefix))
                .filter(payment -> !payment.terms().isVerification());
    }

    /** The URL to send the payer to, if an attempt is waiting for them. */
    public Optional<URI> payerUrl(Payment payment) {
        return payment.awaitedAction().map(action -> switch (action) {
            case PayerAction.ThreeDSecure challenge -> challenge.url();
            case PayerAction.Redirect redirect -> redirect.url();
            default -> payerLinks.checkout(payment);
        });
    }
}
