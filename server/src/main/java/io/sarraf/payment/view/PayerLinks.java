package io.sarraf.payment.view;

import io.sarraf.payment.core.Payment;
import io.sarraf.platform.crypto.SignedLinks;
import java.net.URI;

/** The URLs of a payment's pages for the payer. */
public final class PayerLinks {
    public static final String CHECKOUT = "/pay";

    private final SignedLinks links;

    public PayerLinks(SignedLinks links) {
        this.links = links;
    }

    public String clientSecret(Payment payment) {
        return links.token(CHECKOUT, payment.tenant(), payment.id());
    }

    public URI checkout(Payment payment) {
        return links.url(CHECKOUT, payment.tenant(), payment.id());
    }

    /** Where a rail sends the payer back to. It names the attempt, so that an old tab cannot finish a newer one. */
    public URI returnFrom(Payment payment, String operationId) {
        return URI.create(checkout(payment) + "/return/" + operationId);
    }

    public SignedLinks.Target open(String clientSecret) {
        return links.open(CHECKOUT, clientSecret);
    }
}
