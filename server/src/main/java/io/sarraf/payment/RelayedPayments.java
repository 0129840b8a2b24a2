package io.sarraf.payment;

import io.sarraf.identity.Participant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.Language;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import java.util.List;

/**
 * The payer's steps, when the merchant's own front end shows them and passes them on. The merchant then sees the payer's
 * account number and one-time code, so in live mode the operator must allow that with {@code relay_otp}.
 */
public final class RelayedPayments {
    private final Payments payments;
    private final AttemptPreparer attemptPreparer;
    private final Merchants merchants;

    /** The steps that carry an account number or a code. Only a merchant that may handle them gets this object. */
    public final class AccountSteps {
        private final Payment payment;

        private AccountSteps(Payment payment) {
            this.payment = payment;
        }

        /** @param requestId the same for a repeated request, which then starts no second attempt */
        public Payment sendOtp(Institution institution, Secret account, String requestId) {
            return startAttempt(
                    payment, new Instrument.ByAccount(institution, account, Participant.AuthMode.OTP), requestId);
        }

        public Payments.OtpResult submitOtp(Secret code) {
            boolean codeWasSent = payment.attempt()
                    .flatMap(Operation::interaction)
                    .filter(interaction -> interaction.action() instanceof PayerAction.EnterCode)
                    .isPresent();
            if (!codeWasSent) {
                throw Rejection.conflict("invalid_state", "No code has been sent. Check the account first.");
            }
            return payments.submitOtp(payment, code);
        }
    }

    public RelayedPayments(Payments payments, AttemptPreparer attemptPreparer, Merchants merchants) {
        this.payments = payments;
        this.attemptPreparer = attemptPreparer;
        this.merchants = merchants;
    }

    /** The banks and wallets that can take this payment with a one-time code. */
    public List<Institution> institutions(Payment payment) {
        return attemptPreparer.institutionsFor(payment).stream()
                .filter(institution -> institution.authModes().contains(Participant.AuthMode.OTP))
                .toList();
    }

    /** Starts an attempt by QR code. A code that can still be paid is kept, because the payer may have scanned it. */
    public Payment showQrCode(Payment payment) {
        boolean stillPayable = payment.awaitedAction().orElse(null) instanceof PayerAction.Scan
                && payment.isPayableAt(merchants.now(payment.tenant()));
        return stillPayable
                ? payment
                : startAttempt(payment, new Instrument.External(MethodType.QR_CODE), Ids.secret());
    }

    /** @throws Rejection in live mode, unless the operator has allowed this merchant to relay codes */
    public AccountSteps accountSteps(Payment payment) {
        if (payment.tenant().livemode()
                && !merchants.cached(payment.tenant().merchantId()).relaysOtp()) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN,
                    "otp_relay_not_allowed",
                    "The operator has not allowed this merchant to handle live payers' accounts and codes.");
        }
        return new AccountSteps(payment);
    }

    private Payment startAttempt(Payment payment, Instrument instrument, String requestId) {
        return payments.startAttempt(payment, instrument, new Attempt.PayerForm(requestId, Language.EN, null), null);
    }
}
