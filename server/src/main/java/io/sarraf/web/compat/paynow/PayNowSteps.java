package io.sarraf.web.compat.paynow;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.identity.Participant;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.Language;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.web.compat.CamelCase;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The payer's steps, as the merchant passes them on. */
record PayNowSteps(CompatServices services) {
    @CamelCase
    private record Qr(String qrCode, String paymentId, Instant expiresAt) {}

    @CamelCase
    private record CodeSent(
            @Nullable String dphReference, @Nullable String customerName, String maskedPhone, Instant expiresAt) {}

    @CamelCase
    private record Listed(String institutionCode, String institutionName, String type) {}

    Answer institutions(Payment payment) {
        return PayNowAnswers.ok(services.attemptPreparer().institutionsFor(payment).stream()
                .filter(PayNowSteps::sendsCodes)
                .map(found -> new Listed(found.id(), found.name(), found.kind().name()))
                .toList());
    }

    /** A code that can still be paid is given again, since the payer may have scanned it. */
    Answer qr(Payment payment) {
        Payment after = awaited(payment) instanceof PayerAction.Scan
                        && payment.isPayableAt(services.merchants().now(payment.tenant()))
                ? payment
                : pay(payment, new Instrument.External(MethodType.QR_CODE), Ids.secret());
        return awaited(after) instanceof PayerAction.Scan scan
                ? PayNowAnswers.ok(new Qr(scan.payload(), PayNowAnswers.paymentId(after), scan.expiresAt()))
                : PayNowAnswers.notAsked(after);
    }

    Answer account(ApiRequest request, Payment payment, Institution.Kind kind) {
        requireConsent(payment);
        Fields body = request.body();
        List<Institution> known = services.attemptPreparer().institutionsFor(payment).stream()
                .filter(found -> found.kind() == kind && sendsCodes(found))
                .toList();
        Field<String> code = body.text("institutionCode", 100);
        // The guide's wallet code is "PayNow" in several spellings, so any that is not ours means the first wallet.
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
        Payment after = pay(
                payment,
                new Instrument.ByAccount(institution, account, Participant.AuthMode.OTP),
                Text.cut(requireNonNullElse(ApiPipeline.idempotencyKey(request.context()), Ids.secret()), 255));
        return awaited(after) instanceof PayerAction.EnterCode sent
                ? PayNowAnswers.ok(new CodeSent(
                        after.attempt().orElseThrow().railReference(), null, sent.sentTo(), sent.expiresAt()))
                : PayNowAnswers.notAsked(after);
    }

    /** Refusals are answers and not exceptions, so that a repeat is replayed and costs no second try. */
    Answer code(ApiRequest request, Payment payment, Function<Payment, Answer> accepted) {
        requireConsent(payment);
        String code = request.body()
                .text("otp", 100)
                .parse(typed -> Text.digits(typed, 4, 8), "must be 4 to 8 digits")
                .required();
        if (!(payment.attempt()
                        .flatMap(Operation::interaction)
                        .map(Attempt.Interaction::action)
                        .orElse(null)
                instanceof PayerAction.EnterCode)) {
            throw Rejection.conflict("invalid_state", "No code has been sent. Check the account first.");
        }
        Payments.OtpResult after = services.payments().submitOtp(payment, new Secret(code));
        FailureCode refusal = after.refusal();
        // What the bank says to the order itself is told by the status.
        return refusal != null
                        && (after.payment().status().isUndecided()
                                || refusal == FailureCode.OTP_RETRIES_EXHAUSTED
                                || refusal.isTimeout())
                ? PayNowAnswers.refused(refusal)
                : accepted.apply(after.payment());
    }

    private Payment pay(Payment payment, Instrument instrument, String formId) {
        return services.payments()
                .startAttempt(payment, instrument, new Attempt.PayerForm(formId, Language.EN, null), null);
    }

    private void requireConsent(Payment payment) {
        if (payment.tenant().livemode()
                && !services.merchants().cached(payment.tenant().merchantId()).relaysOtp()) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN,
                    "otp_relay_not_allowed",
                    "The operator has not allowed this merchant to handle live payers' accounts and codes.");
        }
    }

    private static boolean sendsCodes(Institution institution) {
        return institution.authModes().contains(Participant.AuthMode.OTP);
    }

    private static @Nullable PayerAction awaited(Payment payment) {
        return payment.awaitedAction().orElse(null);
    }
}
