package io.sarraf.web.compat.paynow;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.payment.Payments;
import io.sarraf.payment.RelayedPayments;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.method.Institution;
import io.sarraf.web.compat.CamelCase;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The payer's steps, which the merchant relays to us. */
record PayNowSteps(RelayedPayments relayed) {
    @CamelCase
    private record Qr(String qrCode, String paymentId, Instant expiresAt) {}

    @CamelCase
    private record CodeSent(
            @Nullable String dphReference, @Nullable String customerName, String maskedPhone, Instant expiresAt) {}

    @CamelCase
    private record Listed(String institutionCode, String institutionName, String type) {}

    Answer institutions(Payment payment) {
        return PayNowAnswers.ok(relayed.institutions(payment).stream()
                .map(found -> new Listed(found.id(), found.name(), found.kind().name()))
                .toList());
    }

    Answer qr(Payment payment) {
        Payment after = relayed.showQrCode(payment);
        return awaited(after) instanceof PayerAction.Scan scan
                ? PayNowAnswers.ok(new Qr(scan.payload(), PayNowAnswers.paymentId(after), scan.expiresAt()))
                : PayNowAnswers.attemptFailed(after);
    }

    Answer account(ApiRequest request, Payment payment, Institution.Kind kind) {
        RelayedPayments.AccountSteps steps = relayed.accountSteps(payment);
        Fields body = request.body();
        List<Institution> known = relayed.institutions(payment).stream()
                .filter(found -> found.kind() == kind)
                .toList();
        Field<String> code = body.text("institutionCode", 100);
        // The guide spells the wallet code "PayNow" in several ways, so an unknown code selects the first wallet.
        Institution institution = known.stream()
                .filter(found -> found.id().equals(kind == Institution.Kind.WALLET ? code.or("") : code.required()))
                .findFirst()
                .or(() -> known.stream()
                        .filter(found -> kind == Institution.Kind.WALLET)
                        .findFirst())
                .orElseThrow(() -> Rejection.invalid("institutionCode", "is not in the institution list"));
        Secret account = institution
                .identifier(body.text("debitorAccNumber", 100).required())
                .orElseThrow(() -> new Rejection(
                        Rejection.Kind.INVALID,
                        "invalid_account",
                        "debitorAccNumber is not an account of that institution."));
        Payment after = steps.sendOtp(
                institution,
                account,
                Text.cut(requireNonNullElse(ApiPipeline.idempotencyKey(request.context()), Ids.secret()), 255));
        return awaited(after) instanceof PayerAction.EnterCode sent
                ? PayNowAnswers.ok(new CodeSent(
                        after.attempt().orElseThrow().railReference(), null, sent.sentTo(), sent.expiresAt()))
                : PayNowAnswers.attemptFailed(after);
    }

    /** A refusal is returned and not thrown, so that a repeated request is replayed and does not use a second try. */
    Answer code(ApiRequest request, Payment payment, Function<Payment, Answer> accepted) {
        RelayedPayments.AccountSteps steps = relayed.accountSteps(payment);
        String code = request.body()
                .text("otp", 100)
                .parse(typed -> Text.digits(typed, 4, 8), "must be 4 to 8 digits")
                .required();
        Payments.OtpResult after = steps.submitOtp(new Secret(code));
        FailureCode refusal = after.refusal();
        // If the bank accepts the code but declines the transfer, the payment's status reports that.
        return refusal != null
                        && (after.payment().status().isUndecided()
                                || refusal == FailureCode.OTP_RETRIES_EXHAUSTED
                                || refusal.isTimeout())
                ? PayNowAnswers.refused(refusal)
                : accepted.apply(after.payment());
    }

    private static @Nullable PayerAction awaited(Payment payment) {
        return payment.awaitedAction().orElse(null);
    }
}
