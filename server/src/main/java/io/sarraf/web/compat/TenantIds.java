package io.sarraf.web.compat;

import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.Ids;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Builds ids that hold a payment's id, mode and merchant. They are for APIs that must find a payment by its id alone,
 * without an API key.
 */
public final class TenantIds {
    private static final String BODY = "([0-9a-z]{" + Ids.LENGTH + "})";
    private static final Pattern SHAPE = Pattern.compile("([a-z]+)_" + BODY + "([tl])" + BODY);

    private TenantIds() {}

    public static String of(String prefix, Tenant tenant, String paymentId) {
        return withPrefix(prefix, paymentId) + (tenant.livemode() ? "l" : "t") + body(tenant.merchantId());
    }

    public static Optional<Payment> find(PaymentStore store, String prefix, String id) {
        return Optional.of(SHAPE.matcher(id))
                .filter(parts -> parts.matches() && parts.group(1).equals(prefix))
                .flatMap(parts -> store.find(
                        new Tenant(
                                "mer_" + parts.group(4), Mode.of(parts.group(3).equals("l"))),
                        "pay_" + parts.group(2)))
                .filter(payment -> !payment.terms().isVerification());
    }

    /** Replaces an id's prefix, to convert between our ids and another API's. */
    public static String withPrefix(String prefix, String id) {
        return prefix + "_" + body(id);
    }

    private static String body(String id) {
        return id.substring(id.indexOf('_') + 1);
    }
}
