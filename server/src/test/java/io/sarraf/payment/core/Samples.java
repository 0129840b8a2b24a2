package io.sarraf.payment.core;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Posting;
import io.sarraf.merchant.Fee;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.rail.Route;
import io.sarraf.rail.adapter.sandbox.SandboxRail;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.risk.RiskAssessment;
import java.util.Currency;
import java.util.List;
import java.util.Map;

/** Terms and commands for tests of the core. */
public final class Samples {
    private Samples() {}

    public static PaymentTerms terms(
            long amount,
            PaymentTerms.CaptureMethod method,
            Long delay,
            Fee fee,
            CheckoutOptions.Start start,
            List<Split> splits) {
        return PaymentTermsBuilder.builder()
                .amount(amount)
                .currency(Currency.getInstance("LYD"))
                .captureMethod(method)
                .expiresInSeconds(3600)
                .metadata("{}")
                .fee(fee)
                .checkout(CheckoutOptionsBuilder.builder()
                        .start(start)
                        .authenticate(false)
                        .build())
                .onFile(CredentialOnFile.NONE)
                .splits(splits)
                .captureAfterSeconds(delay)
                .build();
    }

    public static Command.StartAttempt startAttempt(Route... routes) {
        Instrument card = SandboxRail.samplePayer(MethodType.CARD, true);
        return new Command.StartAttempt(
                card,
                PaymentMethod.of(card, null),
                List.of(routes),
                new Ciphertext(new byte[1]),
                null,
                new RiskAssessment(0, RiskAssessment.Verdict.ALLOW, List.of(), List.of()));
    }

    public static void post(Change change, Map<Account, Long> ledger) {
        for (Posting posting : change.postings()) {
            ledger.merge(posting.debit(), -posting.amount(), Long::sum);
            ledger.merge(posting.credit(), posting.amount(), Long::sum);
        }
    }
}
