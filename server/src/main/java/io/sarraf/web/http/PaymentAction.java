package io.sarraf.web.http;

import io.sarraf.payment.Payments;
import io.sarraf.payment.loop.Responder;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.IdempotencyClaim;
import io.sarraf.platform.tenant.Tenant;
import java.util.function.Function;

/**
 * An action that runs a payment command. It may call a rail, so its idempotency key is stored in the payment's own
 * commits.
 */
public record PaymentAction(
        Payments payments, Tenant tenant, Responder<Answer> responder, Function<Responder<Answer>, Answer> command)
        implements ApiAction {
    @Override
    public Answer run() {
        return command.apply(responder);
    }

    @Override
    public Answer run(IdempotencyClaim claim) {
        return command.apply(new Responder.Idempotent(claim, responder));
    }

    @Override
    public Answer resume(IdempotencyClaim claim, String operationId) {
        return payments.resume(tenant, operationId, new Responder.Idempotent(claim, responder));
    }
}
