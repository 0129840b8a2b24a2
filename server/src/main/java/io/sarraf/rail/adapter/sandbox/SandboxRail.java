package io.sarraf.rail.adapter.sandbox;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.identity.Participant;
import io.sarraf.identity.SandboxRegistry;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Rail;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.Route;
import io.sarraf.rail.account.RailAccount;
import io.sarraf.rail.adapter.qr.EmvQr;
import io.sarraf.rail.adapter.qr.UpiLink;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.Card;
import io.sarraf.vault.CardNumber;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * The rail that test keys use. Attempts that wait for a payer are stored in the {@link SandboxBank}. Nothing is stored
 * for a card that needs no challenge. Its number decides the outcome, so an inquiry from any node gives the same result
 * as the first call.
 */
public final class SandboxRail implements Rail {
    public static final String ID = "sandbox";

    private static final Capabilities CAPABILITIES = new Capabilities(4_000, true, 0, false, true, true);
    private static final Duration CODE_LIFETIME = Duration.ofMinutes(5);
    private static final Duration ACTION_LIFETIME = Duration.ofMinutes(15);
    private static final int BANK_SETTLES_AFTER_SECONDS = 2;
    private static final String CATEGORY = "5999";

    private final SandboxBank bank;

    private SandboxRail(SandboxBank bank) {
        this.bank = bank;
    }

    public static RailAccount account(SandboxBank bank) {
        return new RailAccount(ID, Mode.TEST, Route.SettlesTo.OPERATOR, new SandboxRail(bank));
    }

    /**
     * A sample instrument for a payment method. A card is approved or declined at once, as {@code approved} says. Any
     * other method waits for the sandbox bank.
     */
    public static Instrument samplePayer(MethodType method, boolean approved) {
        return switch (method) {
            case CARD, NETWORK_TOKEN ->
                new Instrument.ByCard(new Card(
                        CardNumber.parse(approved ? "4242424242424242" : "4000000000000002")
                                .orElseThrow(),
                        YearMonth.of(2060, 12),
                        null,
                        null));
            case BANK_ACCOUNT ->
                new Instrument.ByAccount(TestAccounts.INSTITUTIONS.getFirst(), new Secret("LY53027001000000000000011"));
            case QR_CODE, UPI, OPEN_BANKING, WALLET, BANK_TRANSFER -> new Instrument.External(method);
        };
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public boolean supports(Tenant tenant, MethodType method, Currency currency) {
        return method != MethodType.UPI || currency.equals(UpiLink.RUPEE);
    }

    @Override
    public List<Institution> institutions(Tenant tenant) {
        return TestAccounts.INSTITUTIONS;
    }

    @Override
    public Call prepare(RailRequest request) {
        if (!request.kind().isAttempt()) {
            return () -> TestCards.followUp(request);
        }
        return switch (requireNonNull(request.instrument())) {
            case Instrument.ByCard card -> () -> charge(request, new TestCards(request, card));
            case Instrument.ByConsent consent -> () -> debit(request, consent);
            case Instrument.ByAccount account -> () -> sendCode(request, account);
            case Instrument.External external -> {
                PayerAction action = actionFor(external.type(), request);
                yield () -> bank.await(request, action, null, 0, null);
            }
        };
    }

    @Override
    public Call prepare(RailRequest request, PayerStep step) {
        SandboxBank.Entry entry =
                bank.find(request.tenant(), request.operationId()).orElseThrow();
        return () -> switch (step) {
            case PayerStep.Code(Secret code) ->
                code.reveal().equals(SandboxBank.CODE)
                        ? bank.proceed(request)
                        : new Outcome.Declined(new Failure(FailureCode.INVALID_OTP, null));
            case PayerStep.NewCode() ->
                bank.replaceAction(
                        request,
                        new PayerAction.EnterCode(
                                ((PayerAction.EnterCode) entry.action()).sentTo(), request.expiryAfter(CODE_LIFETIME)));
            case PayerStep.Returned() ->
                entry.authenticated() ? bank.proceed(request) : entry.outcome(request.operationId(), request.now());
        };
    }

    @Override
    public Optional<Outcome> inquire(RailRequest request) {
        if (!request.kind().isAttempt()) {
            return Optional.of(TestCards.followUp(request));
        }
        Optional<Outcome> booked = bank.find(request.tenant(), request.operationId())
                .map(entry -> entry.outcome(request.operationId(), request.now()));
        return booked.or(() -> switch (request.instrument()) {
            case Instrument.ByCard card ->
                Optional.of(new TestCards(request, card))
                        .filter(issuer -> !issuer.neverArrives() && !issuer.isChallenged())
                        .map(TestCards::outcome);
            case null, default -> Optional.empty();
        });
    }

    private Outcome charge(RailRequest request, TestCards issuer) {
        if (issuer.isChallenged()) {
            return bank.await(
                    request,
                    new PayerAction.ThreeDSecure(
                            bank.pageOf(request.tenant(), request.operationId()), request.expiryAfter(ACTION_LIFETIME)),
                    null,
                    0,
                    null);
        }
        if (issuer.delay().isPositive()) {
            LockSupport.parkNanos(issuer.delay().toNanos());
        }
        return issuer.givesNoAnswer() ? new Outcome.Unknown() : issuer.outcome();
    }

    private static Outcome debit(RailRequest request, Instrument.ByConsent consent) {
        Failure failure = TestAccounts.failureOf(consent, request.intent().offSession());
        return failure == null
                ? new Outcome.Approved(
                        SandboxBank.reference(request.operationId()),
                        new Approval(
                                null, null, transfer(request, consent.account().institution())))
                : new Outcome.Declined(failure);
    }

    /**
     * A bank acknowledges the code and settles later, without telling us. A wallet settles at once, and so does a bank
     * when the destination is one of its own accounts.
     */
    private Outcome sendCode(RailRequest request, Instrument.ByAccount account) {
        Failure failure = TestAccounts.failureOf(account);
        if (failure != null && failure.code() == FailureCode.INVALID_ACCOUNT) {
            return new Outcome.Declined(failure);
        }
        String phone = TestAccounts.maskedPhoneOf(account);
        PayerAction action = account.authMode() == Participant.AuthMode.OTP
                ? new PayerAction.EnterCode(phone, request.expiryAfter(CODE_LIFETIME))
                : new PayerAction.ApproveInApp(phone, request.expiryAfter(CODE_LIFETIME));
        Approval.Transfer transfer = account.institution().kind() == Institution.Kind.BANK && request.amount() > 0
                ? transfer(request, account.institution().id())
                : null;
        boolean atOnce = account.institution().kind() == Institution.Kind.WALLET
                || (transfer != null
                        && request.checkout().destination() != null
                        && transfer.settlementType() == Approval.Settlement.INTERNAL);
        return bank.await(request, action, failure, atOnce ? 0 : BANK_SETTLES_AFTER_SECONDS, transfer);
    }

    private static Approval.Transfer transfer(RailRequest request, String payerBank) {
        MerchantAccounts.BankAccount to = requireNonNullElse(
                request.checkout().destination(),
                new MerchantAccounts.BankAccount(
                        SandboxRegistry.SHOP_BANK, SandboxRegistry.SHOP_IBAN, request.currency()));
        Approval.Settlement settlement = Approval.Settlement.between(payerBank, to.bank());
        return new Approval.Transfer(
                settlement,
                to.bank(),
                to.iban(),
                SandboxBank.reference(request.operationId()),
                settlement == Approval.Settlement.LYPAY ? "lypay_" + request.operationId() : null);
    }

    private PayerAction actionFor(MethodType method, RailRequest request) {
        String name = request.checkout().merchantName();
        String reference = request.operationId()
                .substring(request.operationId().length() - 16)
                .toUpperCase(Locale.ROOT);
        Instant expiry = request.expiryAfter(ACTION_LIFETIME);
        return switch (method) {
            case QR_CODE ->
                new PayerAction.Scan(
                        new EmvQr(
                                        "io.sarraf.sandbox",
                                        request.tenant().merchantId(),
                                        CATEGORY,
                                        "LY",
                                        "Tripoli",
                                        name,
                                        request.amount(),
                                        request.currency(),
                                        reference)
                                .payload(),
                        expiry);
            case UPI ->
                new PayerAction.Scan(
                        new UpiLink(
                                        "sandbox@sarraf.invalid",
                                        name,
                                        CATEGORY,
                                        reference,
                                        request.amount(),
                                        request.description())
                                .payload(),
                        expiry);
            case OPEN_BANKING, WALLET ->
                new PayerAction.Redirect(bank.pageOf(request.tenant(), request.operationId()), expiry);
            case BANK_TRANSFER ->
                new PayerAction.Transfer(
                        new PayerAction.Instructions(
                                name,
                                TestAccounts.INSTITUTIONS.getFirst().name(),
                                SandboxRegistry.SHOP_IBAN,
                                reference),
                        request.checkout().payBy());
            case CARD, NETWORK_TOKEN, BANK_ACCOUNT ->
                throw new IllegalArgumentException(method + " needs the payer's details");
        };
    }
}
