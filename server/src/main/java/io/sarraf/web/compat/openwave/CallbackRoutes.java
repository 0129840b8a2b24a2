package io.sarraf.web.compat.openwave;

import io.javalin.http.HandlerType;
import io.sarraf.identity.Participant;
import io.sarraf.payment.Payments;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.adapter.openwave.BankCallbacks;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.HttpRoute;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;

/** The callbacks in which banks report the results of transfers. A bank may repeat each any number of times. */
final class CallbackRoutes {
    private static final String PATH = OpenWave.BASE + "/callbacks/v1/payment/";

    private final BankCallbacks callbacks;
    private final Payments payments;

    private record Received(boolean received) {}

    CallbackRoutes(BankCallbacks callbacks, Payments payments) {
        this.callbacks = callbacks;
        this.payments = payments;
    }

    List<HttpRoute> routes(RegistryPipeline pipeline) {
        return List.of(
                route(
                        pipeline,
                        "credit-confirmed",
                        (body, bank) -> callbacks.creditConfirmed(
                                bank,
                                reference(body),
                                Text.compact(body.text("creditor_iban", 100).required())
                                        .toUpperCase(Locale.ROOT),
                                body.amount("amount").required(),
                                body.currency("currency").required().getCurrencyCode(),
                                body.text("payment_reference", 200).orNull())),
                route(
                        pipeline,
                        "transfer-failed",
                        (body, bank) -> callbacks.transferFailed(
                                bank, reference(body), body.text("code", 100).or(""))),
                route(pipeline, "push-answered", (body, bank) -> callbacks.pushAnswered(bank, reference(body))));
    }

    private HttpRoute route(
            RegistryPipeline pipeline, String name, BiFunction<Fields, Participant, BankCallbacks.Result> read) {
        return pipeline.bank(
                        HandlerType.POST,
                        PATH + name,
                        true,
                        (request, bank) -> ApiAction.repeatable(() -> {
                            BankCallbacks.Result result = read.apply(request.body(), bank);
                            payments.recordOutcome(result.tenant(), result.operationId(), result.outcome());
                            return Answer.ok(new Received(true));
                        }))
                .withPriority();
    }

    private static String reference(Fields body) {
        return FieldAliases.either(name -> body.text(name, 200), "session_id", "reference")
                .required();
    }
}
