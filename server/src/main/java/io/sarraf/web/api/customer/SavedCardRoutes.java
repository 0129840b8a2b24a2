package io.sarraf.web.api.customer;

import static java.util.Objects.requireNonNull;

import io.javalin.http.HandlerType;
import io.sarraf.billing.Mandates;
import io.sarraf.customer.Customers;
import io.sarraf.customer.SavedCard;
import io.sarraf.customer.SavedCards;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.FundingSource;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.PaymentCreator;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.CredentialOnFile;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.Progress;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.CardSummary;
import io.sarraf.web.api.Deleted;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.PaymentAction;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Saved cards, under {@code /v1/payment-methods} and under their customers. */
public final class SavedCardRoutes {
    private static final String ALL = "/v1/payment-methods";
    private static final String OF_CUSTOMER = "/v1/customers/{id}/payment-methods";

    private final SavedCards cards;
    private final Customers customers;
    private final PaymentCreator paymentCreator;
    private final Payments payments;
    private final Mandates mandates;

    /** @param status {@code pending} only in the answer to a verification that the bank has not yet decided */
    private record CardView(
            String id,
            MethodType type,
            String status,
            boolean livemode,
            @Nullable String customer,
            CardSummary card,
            Instant createdAt) {
        static CardView of(SavedCard card) {
            return new CardView(
                    card.id(),
                    MethodType.CARD,
                    "active",
                    card.tenant().livemode(),
                    card.customerId(),
                    card.summary(),
                    card.createdAt());
        }
    }

    public SavedCardRoutes(
            SavedCards cards,
            Customers customers,
            PaymentCreator paymentCreator,
            Payments payments,
            Mandates mandates) {
        this.cards = cards;
        this.customers = customers;
        this.paymentCreator = paymentCreator;
        this.payments = payments;
        this.mandates = mandates;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.post(
                        OF_CUSTOMER,
                        Permission.CUSTOMERS,
                        request -> save(request, customers.get(request.tenant(), request.id()))),
                pipeline.get(
                        OF_CUSTOMER,
                        request -> list(
                                request,
                                customers.get(request.tenant(), request.id()).id())),
                pipeline.route(
                        HandlerType.DELETE,
                        OF_CUSTOMER + "/{method_id}",
                        Permission.CUSTOMERS,
                        request -> delete(card(request, request.path("method_id"), request.id()))),
                pipeline.post(ALL, Permission.CUSTOMERS, request -> save(request, null)),
                pipeline.get(ALL, request -> list(request, null)),
                pipeline.get(ALL + "/{id}", request -> () -> Answer.ok(CardView.of(card(request, request.id(), null)))),
                pipeline.route(
                        HandlerType.DELETE,
                        ALL + "/{id}",
                        Permission.CUSTOMERS,
                        request -> delete(card(request, request.id(), null))));
    }

    private ApiAction save(ApiRequest request, Customers.@Nullable Customer customer) {
        var token = new FundingSource.Token(request.body().text("token", 255).required(), "token", null);
        NewPayment wanted = NewPayment.verification(
                        request.tenant(), request.body().currency("currency").or(Currency.getInstance("USD")))
                .paidWith(token)
                .customerEmail(customer == null ? null : customer.email())
                .onFile(new CredentialOnFile(customer == null ? null : customer.id(), true, null, null, null));
        return new PaymentAction(
                payments,
                request.tenant(),
                (verification, operation) -> verificationAnswer(request, verification),
                responder -> paymentCreator.create(wanted, responder));
    }

    private static Answer verificationAnswer(ApiRequest request, Payment verification) {
        Operation attempt = verification.attempt().orElseThrow();
        FailureCode failure = attempt.awaitedAction().isPresent()
                ? FailureCode.AUTHENTICATION_FAILED
                : attempt.failure().map(Failure::code).orElse(null);
        if (failure != null) {
            return request.answer(new Rejection(
                    Rejection.Kind.DECLINED,
                    EnumNames.of(failure),
                    attempt.awaitedAction().isPresent()
                            ? "This card needs 3-D Secure, so save it during a payment instead."
                            : failure.message() + " The card was not saved.",
                    "token"));
        }
        boolean saved = attempt.hasSucceeded();
        return new Answer(
                saved ? 201 : 202,
                Json.publish(new CardView(
                        verification.newCardId(),
                        MethodType.CARD,
                        saved ? "active" : "pending",
                        verification.tenant().livemode(),
                        verification.terms().onFile().customerId(),
                        requireNonNull(
                                requireNonNull(attempt.attempt()).method().card()),
                        attempt.progress() instanceof Progress.Succeeded(Instant at) ? at : attempt.startedAt())));
    }

    private ApiAction list(ApiRequest request, @Nullable String customerId) {
        return request.paged(
                page -> cards.list(request.tenant(), customerId, page).map(CardView::of));
    }

    private ApiAction delete(SavedCard card) {
        return () -> {
            mandates.deleteCard(card);
            return Deleted.answer(card.id());
        };
    }

    private SavedCard card(ApiRequest request, String id, @Nullable String customerId) {
        return cards.findUnreserved(request.tenant(), id)
                .filter(card -> customerId == null || customerId.equals(card.customerId()))
                .orElseThrow(() -> Rejection.notFound("payment method"));
    }
}
