package io.sarraf.web.compat.openwave;

import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.compat.TenantIds;
import io.sarraf.web.http.ApiRequest;
import java.util.Optional;

/**
 * Session ids. The guide's widget opens a checkout with only the session id, so that id is the payer's secret, like a
 * checkout URL.
 */
final class SessionIds {
    private static final String PREFIX = "ops";

    private SessionIds() {}

    static String of(Payment payment) {
        return of(payment.tenant(), payment.id());
    }

    static String of(Tenant tenant, String paymentId) {
        return TenantIds.of(PREFIX, tenant, paymentId);
    }

    static Payment find(PaymentStore store, String sessionId) {
        return TenantIds.find(store, PREFIX, sessionId).orElseThrow(SessionIds::notFound);
    }

    static Payment findOwn(PaymentStore store, ApiRequest request) {
        return Optional.of(find(store, request.id()))
                .filter(payment -> payment.tenant().equals(request.tenant()))
                .orElseThrow(SessionIds::notFound);
    }

    static Rejection notFound() {
        return new Rejection(Rejection.Kind.NOT_FOUND, "session_not_found", "There is no such session.");
    }
}
