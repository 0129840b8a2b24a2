package io.sarraf.web.compat.openwave;

import io.sarraf.identity.Participant;
import io.sarraf.merchant.Fee;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentFilter;
import io.sarraf.platform.Page;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Query;
import io.sarraf.web.identity.RegistryFields;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Payment sessions, under the guide's paths and the specification's. */
final class SessionRoutes {
    private static final String PAYMENTS = OpenWave.GATEWAY + "/payments";
    private static final Duration TIME_TO_PAY = Duration.ofMinutes(15);

    /** OpenWave has more statuses than we store, so a list is filtered in memory. This limits how much is read. */
    private static final int MAX_PAGES_READ = 10;

    private final CompatServices services;
    private final OpenWave.Registry registry;

    private record Sessions(List<SessionView> sessions, Pagination pagination) {}

    private record Pagination(
            int limit, boolean hasMore, @Nullable String nextCursor) {}

    private record FeeQuote(
            String bankHandle,
            long grossAmount,
            long gatewayFee,
            long bankCut,
            long netAmount,
            String feeType,
            BigDecimal feeValue,
            long flatFee) {}

    SessionRoutes(CompatServices services, OpenWave.Registry registry) {
        this.services = services;
        this.registry = registry;
    }

    List<HttpRoute> routes(ApiPipeline pipeline) {
        List<HttpRoute> routes = new ArrayList<>(List.of(
                pipeline.post(PAYMENTS + "/sessions", Permission.PAYMENTS, this::create),
                pipeline.post(PAYMENTS + "/initiate", Permission.PAYMENTS, this::create),
                pipeline.get(PAYMENTS + "/fee", this::fee)));
        for (String all : List.of(PAYMENTS + "/sessions", PAYMENTS)) {
            routes.add(pipeline.get(all, this::list));
            routes.add(pipeline.get(
                    all + "/{id}", request -> () -> Answer.ok(view(SessionIds.findOwn(services.store(), request)))));
            routes.add(pipeline.post(all + "/{id}/cancel", Permission.PAYMENTS, this::cancel));
        }
        return routes;
    }

    private ApiAction create(ApiRequest request) {
        Fields body = request.body();
        Tenant tenant = request.tenant();
        long amount = body.amount("amount").required();
        Currency currency = body.currency("currency").required();
        SessionView.Destination named = body.object("destination")
                .map(given -> new SessionView.Destination(
                        given.text("type", 10)
                                .map(type -> type.toLowerCase(Locale.ROOT))
                                .check(Set.of("alias", "iban")::contains, "must be alias or iban")
                                .required(),
                        given.text("value", 100).required()))
                .orNull();
        MerchantAccounts.BankAccount destination = named == null
                ? services.accounts().defaultUnlessSandbox(tenant, currency, "currency")
                : services.accounts().registered(tenant, currency, ibanOf(named, tenant.mode()), "destination");
        NewPayment wanted = request.newPayment(amount, currency)
                .api(OpenWave.NAME)
                .start(CheckoutOptions.Start.ACCOUNT_PAGE)
                .expiresIn(TIME_TO_PAY)
                .destination(destination)
                .returnUrl(body.url("redirect_url").orNull())
                .cancelUrl(body.url("cancel_url").orNull())
                .payerAlias(body.text("payer_alias", 100).orNull())
                .reference(FieldAliases.reference(body))
                .description(body.text("description", 255).orNull())
                .webhookUrl(body.url("webhook_url").orNull())
                .metadata(body.metadata("metadata").or("{}"));
        return services.create(
                request,
                wanted,
                (payment, operation) -> Answer.created(SessionView.of(payment, named, services.links())));
    }

    /**
     * An alias is resolved now and the account is stored, so a later change to the alias does not affect this payment.
     */
    private String ibanOf(SessionView.Destination destination, Mode mode) {
        return (destination.type().equals("alias")
                        ? registry.aliases().resolve(mode, destination.value()).iban()
                        : RegistryFields.iban(new Field<>("destination.value", Optional.of(destination.value())), mode)
                                .required())
                .reveal();
    }

    private ApiAction cancel(ApiRequest request) {
        Payment payment = SessionIds.findOwn(services.store(), request);
        if (payment.status().isPaid()) {
            throw StepRoutes.alreadyCompleted();
        }
        return services.action(
                request,
                (canceled, operation) -> Answer.ok(view(canceled)),
                responder -> services.payments().cancel(request.tenant(), payment.id(), responder));
    }

    private ApiAction list(ApiRequest request) {
        SessionView.Status status = Input.choiceInAnyCase(request.query().text("status"), SessionView.Status.class)
                .orNull();
        Page.Request wanted = request.query().page();
        return () -> {
            List<Payment> found = new ArrayList<>();
            String cursor = wanted.cursor();
            for (int pages = 0;
                    pages == 0 || (pages < MAX_PAGES_READ && cursor != null && found.size() <= wanted.limit());
                    pages++) {
                Page<Payment> page =
                        services.search().list(request.tenant(), PaymentFilter.ALL, new Page.Request(100, cursor));
                page.data().stream()
                        .filter(payment ->
                                OpenWave.NAME.equals(payment.terms().checkout().api())
                                        && (status == null || SessionView.status(payment) == status))
                        .forEach(found::add);
                cursor = page.nextCursor();
            }
            Page<Payment> page = Page.of(found, wanted, Payment::id);
            String next = page.hasMore() ? page.nextCursor() : cursor;
            return Answer.ok(
                    new Sessions(page.map(this::view).data(), new Pagination(wanted.limit(), next != null, next)));
        };
    }

    private ApiAction fee(ApiRequest request) {
        Query query = request.query();
        Participant bank = registry.participants()
                .bank(
                        request.tenant().mode(),
                        FieldAliases.either(query::text, "bank_handle", "bankHandle")
                                .required());
        long amount = query.number("amount", 1, Amounts.MAX).required();
        Fee fee = request.merchant().fees().in(query.currency("currency").or(Currency.getInstance("LYD")));
        String type = fee.fixed() == 0 ? "PERCENTAGE" : fee.percentBps() == 0 ? "FLAT" : "PERCENTAGE_PLUS_FLAT";
        return () -> Answer.ok(new FeeQuote(
                bank.handle(),
                amount,
                fee.on(amount),
                0,
                amount - fee.on(amount),
                type,
                BigDecimal.valueOf(fee.percentBps(), 2),
                fee.fixed()));
    }

    private SessionView view(Payment payment) {
        return SessionView.of(payment, null, services.links());
    }
}
