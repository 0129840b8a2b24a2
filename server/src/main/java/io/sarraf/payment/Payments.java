package io.sarraf.payment;

import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.Terms;
import io.sarraf.platform.Tenant;
import io.sarraf.rail.MethodType;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.Route;
import io.sarraf.rail.Routing;
import io.sarraf.vault.Card;
import io.sarraf.vault.Vault;
import io.sarraf.webhook.TargetGuard;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** What a door may do to a payment. */
public final class Payments {
    private final PaymentLoop loop;
    private final PaymentStore store;
    private final Routing routing;
    private final Vault vault;
    private final Merchants merchants;
    private final TargetGuard webhookGuard;

    public Payments(
            PaymentLoop loop,
            PaymentStore store,
            Routing routing,
            Vault vault,
            Merchants merchants,
            TargetGuard webhookGuard) {
        this.loop = loop;
        this.store = store;
        this.routing = routing;
        this.vault = vault;
        this.merchants = merchants;
        this.webhookGuard = webhookGuard;
    }

    public <T> T create(Tenant tenant, Terms terms, Card card, Reply<T> reply) {
        URI webhookUrl = terms.webhookUrl();
        if (webhookUrl != null) {
            webhookGuard.check(webhookUrl, merchants.cached(tenant.merchantId()), "webhook_url");
        }
        Route route = routing.choose(tenant, MethodType.CARD, terms.currency());
        Payment payment = Payment.create(tenant, terms, merchants.now(tenant));
        return loop.run(
                payment,
                new Command.Pay(PaymentMethod.of(card), route, vault.seal(card, tenant, payment.id())),
                card,
                reply);
    }

    public <T> T capture(Tenant tenant, String id, @Nullable Long amount, Reply<T> reply) {
        return loop.run(store.get(tenant, id), new Command.Capture(amount), null, reply);
    }

    public <T> T cancel(Tenant tenant, String id, Reply<T> reply) {
        return loop.run(store.get(tenant, id), new Command.Cancel(), null, reply);
    }

    public <T> T refund(Tenant tenant, String id, @Nullable Long amount, @Nullable String reason, Reply<T> reply) {
        return loop.run(store.get(tenant, id), new Command.Refund(amount, reason), null, reply);
    }

    /** Takes what a rail tells us unasked. The same word twice is harmless. */
    public Payment report(Tenant tenant, String operationId, Outcome outcome) {
        return loop.run(store.get(tenant, Payment.idOwning(operationId)), new Command.Report(operationId, outcome));
    }

    /** Answers for a request that died after starting this operation, having first asked the rail what became of it. */
    public <T> T resume(Tenant tenant, String operationId, Reply<T> reply) {
        Payment payment = loop.run(store.get(tenant, Payment.idOwning(operationId)), new Command.Refresh(operationId));
        T answer = reply.render(payment, payment.operation(operationId));
        reply.finish(answer);
        return answer;
    }
}
