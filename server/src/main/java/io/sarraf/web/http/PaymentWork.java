package io.sarraf.web.http;

import io.sarraf.payment.Payments;
import io.sarraf.payment.Reply;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.Claim;
import java.util.function.Function;

/** Work that runs a payment command. It may call a rail, so its idempotency key travels in the payment's own commits. */
public record PaymentWork(
        Payments payments, Tenant tenant, Reply<Answer> reply, Function<Reply<Answer>, Answer> command)
        implements Work {
    @Override
    public Answer run() {
        return command.apply(reply);
    }

    @Override
    public Answer run(Claim claim) {
        return command.apply(new Reply.Remembered(claim, reply));
    }

    @Override
    public Answer resume(Claim claim, String operationId) {
        return payments.resume(tenant, operationId, new Reply.Remembered(claim, reply));
    }
}
