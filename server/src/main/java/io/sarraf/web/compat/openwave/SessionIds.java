package io.sarraf.web.compat.openwave;

import io.sarraf.payment.PaymentStore;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Mode;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Tenant;
import io.sarraf.web.http.ApiRequest;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A session's id is its payment's, followed by the mode and the merchant. The guide's widget opens a checkout from that id
 * alone, so it has to find its tenant, and it is the payer's secret just as a checkout URL is.
 */
final class SessionIds {
    private static final String BODY = "([0-9a-z]{" + Ids.LENGTH + "})";
    private static final Pattern SESSION = Pattern.compile("ops_" + BODY + "([tl])" + BODY);

    private SessionIds() {}

    static String of(Payment payment) {
        return of(payment.tenant(), payment.id());
    }

    static String of(Tenant tenant, String paymentId) {
        return "ops_" + body(paymentId) + (tenant.livemode() ? "l" : "t") + body(tenant.merchantId());
    }

    /** An id with OpenWave's prefix for ours, or the other way round. */
    static String renamed(String prefix, String id) {
        return prefix + "_" + body(id);
    }

    static Payment find(PaymentStore store, String sessionId) {
        Matcher parts = SESSION.matcher(sessionId);
        return Optional.of(parts)
                .filter(Matcher::matches)
                .flatMap(id -> store.find(
                        new Tenant("mer_" + id.group(3), Mode.of(id.group(2).equals("l"))), "pay_" + id.group(1)))
                .filter(payment -> !payment.terms().isVerification())
                .orElseThrow(SessionIds::notFound);
    }

    static Payment findOwn(PaymentStore store, ApiRequest request) {
        return Optional.of(find(store, request.id()))
                .filter(payment -> payment.tenant().equals(request.tenant()))
                .orElseThrow(SessionIds::notFound);
    }

    static Rejection notFound() {
        return new Rejection(Rejection.Kind.NOT_FOUND, "session_not_found", "There is no such session.");
    }

    private static String body(String id) {
        return id.substring(id.indexOf('_') + 1);
    }
}
