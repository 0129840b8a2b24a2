package io.sarraf.web.api.customer;

import io.javalin.http.HandlerType;
import io.sarraf.billing.Mandates;
import io.sarraf.customer.Customers;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.text.Text;
import io.sarraf.web.api.Deleted;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.List;

/** {@code /v1/customers}. */
public final class CustomerRoutes {
    private static final String ALL = "/v1/customers";
    private static final String ONE = ALL + "/{id}";

    private final Customers customers;
    private final Mandates mandates;

    public CustomerRoutes(Customers customers, Mandates mandates) {
        this.customers = customers;
        this.mandates = mandates;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.post(ALL, Permission.CUSTOMERS, this::create),
                pipeline.get(ALL, this::list),
                pipeline.get(ONE, request -> () -> Answer.ok(customers.get(request.tenant(), request.id()))),
                pipeline.route(HandlerType.PATCH, ONE, Permission.CUSTOMERS, this::update),
                pipeline.route(HandlerType.DELETE, ONE, Permission.CUSTOMERS, this::delete));
    }

    private ApiAction create(ApiRequest request) {
        Customers.Details details = details(request.body());
        String externalId = request.body().text("external_id", 255).orNull();
        return () -> Answer.created(customers.create(request.tenant(), externalId, details));
    }

    private ApiAction list(ApiRequest request) {
        String email = request.query().text("email").orNull();
        return request.paged(page -> customers.list(request.tenant(), email, page));
    }

    private ApiAction update(ApiRequest request) {
        Customers.Details details = details(request.body());
        return () -> Answer.ok(customers.update(request.tenant(), request.id(), details));
    }

    private ApiAction delete(ApiRequest request) {
        return () -> {
            // Cancel the mandates first, so that a crash cannot leave a mandate running for a deleted customer.
            mandates.cancelOf(request.tenant(), request.id());
            customers
                    .delete(request.tenant(), request.id())
                    .forEach(cardId -> mandates.cancelUsing(request.tenant(), cardId));
            return Deleted.answer(request.id());
        };
    }

    private static Customers.Details details(Fields body) {
        // We do not know the country of this number, so we only normalize it and check its general shape.
        String phone = body.text("phone", 60)
                .map(typed -> Text.compact(typed).replaceAll("[().]", "").replaceFirst("^00", "+"))
                .check(digits -> digits.matches("\\+?\\d{5,15}"), "must be a phone number")
                .orNull();
        return new Customers.Details(
                body.email("email").orNull(),
                body.text("name", 200).orNull(),
                phone,
                body.metadata("metadata").orNull());
    }
}
