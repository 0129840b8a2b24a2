package io.sarraf.web.compat.wavy;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.Split;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.text.Text;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.ErrorResponses;
import io.sarraf.web.http.HttpRoute;
import java.net.URI;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Wavy's create-payment, its callback and its webhooks. Amounts are in naira. */
public final class Wavy {
    static final String NAME = "wavy";
    static final Currency NAIRA = Currency.getInstance("NGN");

    private final CompatServices services;

    private record Created(String paymentId, URI checkoutUrl, URI paymentLink, String reference) {}

    private record Problem(String message, String code) {}

    private Wavy(CompatServices services) {
        this.services = services;
    }

    public static List<HttpRoute> install(CompatServices services) {
        services.formats().add(NAME, new WavyWebhooks(services.store()));
        services.returnUrls()
                .add(
                        NAME,
                        payment -> Map.of(
                                "payment_id",
                                payment.id(),
                                "reference",
                                reference(payment),
                                "status",
                                payment.status().isPaid() ? "success" : "failed"));
        return List.of(services.pipeline()
                .withDialect(Wavy::error)
                .post("/compat/wavy/api/create-payment", Permission.PAYMENTS, new Wavy(services)::create));
    }

    /** The guide has merchants drop events whose reference they have seen, so no two payments may share one. */
    static String reference(Payment payment) {
        return "WVY-" + payment.id().substring(payment.id().indexOf('_') + 1).toUpperCase(Locale.ROOT);
    }

    private ApiAction create(ApiRequest request) {
        Fields body = request.body();
        body.currency("currency").check(NAIRA::equals, "must be NGN");
        String metadata = body.metadata("metadata").or("{}");
        String orderId = body.object("metadata")
                .value()
                .flatMap(given -> given.any("order_id").value())
                .filter(JsonNode::isValueNode)
                .map(id -> Text.cut(id.asText(), 255))
                .orElse(null);
        NewPayment wanted = request.newPayment(body.majorAmount("amount", NAIRA).required(), NAIRA)
                .api(NAME)
                .reference(orderId)
                .description(body.name("title").required()
                        + body.text("description", 790).map(text -> ": " + text).or(""))
                .metadata(metadata)
                .customerEmail(body.email("customer_email").orNull())
                .returnUrl(body.url("callback_url").required());
        body.reference("vendor_id", "vendor", id -> services.vendors().find(request.tenant(), id))
                .check(vendor -> vendor.shareBps() != null, "must be a vendor that has a share_bps")
                .value()
                .ifPresent(vendor -> wanted.splits(List.of(new Split(vendor.id(), null, vendor.shareBps()))));
        return services.create(request, wanted, (payment, operation) -> {
            URI url = services.payerLinks().checkout(payment);
            return Answer.ok(new Created(payment.id(), url, url, reference(payment)));
        });
    }

    private static Answer error(Rejection rejection, String requestId) {
        int status = rejection.kind() == Rejection.Kind.NOT_FOUND
                ? 400
                : rejection.code().equals("wrong_key_kind") ? 401 : ErrorResponses.status(rejection);
        return new Answer(status, Json.publish(new Problem(rejection.getMessage(), rejection.code())));
    }
}
