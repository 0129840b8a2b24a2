package io.sarraf.rail.adapter.onepay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.paynow.InitiateRequest;
import io.sarraf.client.paynow.PaymentEngine;
import io.sarraf.client.paynow.PaymentSession;
import io.sarraf.client.paynow.Provider;
import io.sarraf.platform.Ids;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Rail;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.account.RailNotes;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * QR codes, bank accounts and wallets, through the OnePay switch. The payer's code is sent to OnePay once. After that,
 * Sarraf only inquires about the result.
 */
final class OnePayRail implements Rail {
    private static final Logger LOG = LoggerFactory.getLogger(OnePayRail.class);
    private static final Duration CODE_LIFETIME = Duration.ofMinutes(5);
    private static final Duration QR_LIFETIME = Duration.ofMinutes(15);

    /** A later expiry from OnePay is ignored, because an abandoned attempt is polled until it expires. */
    private static final Duration MAX_LIFETIME = Duration.ofDays(1);

    /** How long a QR code is polled after its expiry, while OnePay has not yet reported it as expired. */
    private static final Duration QR_GRACE = Duration.ofHours(1);

    private final OnePaySessions sessions;
    private final RailNotes notes;
    private final Offer offer;
    private final Duration timeout;

    record Offer(List<Currency> currencies, List<Institution> institutions, Provider qrProvider) {}

    enum Stage {
        ASKING,
        CODE_OUT,
        CODE_TAKEN
    }

    /** @param institution null for a QR code */
    record Note(Stage stage, PayerAction action, @Nullable String institution) {
        Note at(Stage next) {
            return new Note(next, action, institution);
        }
    }

    OnePayRail(OnePaySessions sessions, RailNotes notes, Offer offer, Duration timeout) {
        this.sessions = sessions;
        this.notes = notes;
        this.offer = offer;
        this.timeout = timeout;
    }

    @Override
    public Capabilities capabilities() {
        return new Capabilities(timeout.toMillis(), true, 0, false, false, false);
    }

    @Override
    public boolean supports(Tenant tenant, MethodType method, Currency currency) {
        return offer.currencies().contains(currency)
                && (method == MethodType.QR_CODE
                        || (method == MethodType.BANK_ACCOUNT
                                && !offer.institutions().isEmpty()));
    }

    @Override
    public boolean verifies() {
        return false;
    }

    @Override
    public List<Institution> institutions(Tenant tenant) {
        return offer.institutions();
    }

    @Override
    public Call prepare(RailRequest request) {
        return () -> {
            try (PaymentEngine engine = sessions.engine()) {
                // Each attempt is an order of its own, so that a status can only be this attempt's.
                String id = engine.initiate(
                                InitiateRequest.of(
                                        request.operationId(),
                                        request.amount(),
                                        request.currency().getCurrencyCode()),
                                request.operationId())
                        .paymentId();
                if (request.instrument() instanceof Instrument.ByAccount payer) {
                    sessions.keepAccount(request, payer.identifier());
                    return sendCode(request, engine, id, payer.institution().id(), payer.identifier());
                }
                PaymentSession session = engine.generateQr(id, offer.qrProvider(), Ids.secret());
                return awaitPayer(
                        request,
                        session,
                        new PayerAction.Scan(
                                QrImageDecoder.payload(requireNonNull(session.qrCode())),
                                expiry(request, session, QR_LIFETIME)),
                        null);
            } catch (PaymentApiException e) {
                log(request, e);
                // The payer has seen no QR code and no form yet, so nothing can be paid, whatever these calls did.
                return knownFailureCode(e.code())
                        .<Outcome>map(code -> new Outcome.Declined(new Failure(code, e.code())))
                        .orElseGet(Outcome.NeverSent::new);
            } catch (IllegalArgumentException e) {
                LOG.warn("OnePay's QR code or token for {} cannot be read", request.operationId());
                return new Outcome.NeverSent();
            }
        };
    }

    @Override
    public Call prepare(RailRequest request, PayerStep step) {
        Note note = note(request).orElseThrow();
        PaymentSession session = sessions.find(request);
        if (note.stage() != Stage.ASKING) {
            return Outcome.Unknown::new;
        } else if (step instanceof PayerStep.Code(Secret code)) {
            return () -> submit(request, note, session, code);
        }
        Secret account = sessions.account(request).orElseThrow();
        return () -> {
            try (PaymentEngine engine = sessions.engine()) {
                PaymentSession after = engine.validateAccount(
                        engine.restoreSession(session).paymentId(),
                        atOnePay(requireNonNull(note.institution())),
                        account.reveal(),
                        Ids.secret());
                // The note is left alone, since a code may have gone out meanwhile.
                sessions.keep(request, after);
                return new Outcome.NeedsPayer(after.paymentId(), enterCode(request, after));
            }
        };
    }

    @Override
    public Optional<Outcome> inquire(RailRequest request) {
        return note(request).map(note -> {
            PaymentSession session = sessions.find(request);
            var waiting = new Outcome.NeedsPayer(session.paymentId(), note.action());
            if (note.institution() != null && note.stage() == Stage.ASKING) {
                return waiting;
            }
            try (PaymentEngine engine = sessions.engine()) {
                PaymentSession now =
                        engine.fetchStatus(engine.restoreSession(session).paymentId());
                boolean stillQr = note.institution() == null
                        && (request.timing().overdue()
                                || request.now()
                                        .isAfter(note.action().expiresAt().plus(QR_GRACE)));
                // "Pending" does not say whether an unanswered code arrived, so the payer is never asked for it again.
                return decided(now)
                        .orElse(
                                note.stage() == Stage.CODE_TAKEN
                                        ? new Outcome.Pending(now.paymentId())
                                        : stillQr ? waiting : new Outcome.Unknown());
            } catch (PaymentApiException e) {
                log(request, e);
                return new Outcome.Unknown();
            }
        });
    }

    @Override
    public void close() {
        sessions.close();
    }

    private Outcome sendCode(RailRequest request, PaymentEngine engine, String id, String institution, Secret account) {
        PaymentSession session = engine.validateAccount(id, atOnePay(institution), account.reveal(), Ids.secret());
        return awaitPayer(request, session, enterCode(request, session), institution);
    }

    private Outcome awaitPayer(
            RailRequest request, PaymentSession session, PayerAction action, @Nullable String institution) {
        sessions.keep(request, session);
        notes.put(request.tenant(), request.operationId(), new Note(Stage.ASKING, action, institution));
        return new Outcome.NeedsPayer(session.paymentId(), action);
    }

    private Outcome submit(RailRequest request, Note note, PaymentSession session, Secret code) {
        Consumer<Stage> mark = stage -> notes.put(request.tenant(), request.operationId(), note.at(stage));
        mark.accept(Stage.CODE_OUT);
        // After the deadline, another node may have found that no code was sent, and asked the payer again.
        if (!request.timing().left().get().isPositive()) {
            return new Outcome.Unknown();
        }
        try (PaymentEngine engine = sessions.engine()) {
            String id = engine.restoreSession(session).paymentId();
            try {
                engine.submitOtp(id, code.reveal(), Ids.secret());
                mark.accept(Stage.CODE_TAKEN);
                return decided(engine.session(id)).orElse(new Outcome.Pending(id));
            } catch (PaymentApiException e) {
                log(request, e);
                Optional<Outcome> decided = decided(engine.session(id));
                if (decided.isPresent() || e.mayHaveTakenEffect()) {
                    return decided.orElse(new Outcome.Unknown());
                }
                mark.accept(Stage.ASKING);
                return knownFailureCode(e.code())
                        .<Outcome>map(failure -> new Outcome.Declined(new Failure(failure, e.code())))
                        .orElse(new Outcome.NeedsPayer(id, note.action()));
            }
        }
    }

    private io.sarraf.client.paynow.Institution atOnePay(String code) {
        boolean wallet = offer.institutions().stream()
                .anyMatch(known -> known.id().equals(code) && known.kind() == Institution.Kind.WALLET);
        return io.sarraf.client.paynow.Institution.of(code, wallet ? Provider.PAYNOW : Provider.ONEPAY);
    }

    private static Optional<Outcome> decided(PaymentSession session) {
        String code = session.failureCode();
        return switch (session.state()) {
            case SUCCESS ->
                Optional.of(new Outcome.Approved(requireNonNullElse(session.transactionId(), session.paymentId())));
            // The core treats a wrong code as a decline that leaves the attempt open. This attempt is over, so it gets
            // another failure code.
            case FAILED ->
                Optional.of(new Outcome.Declined(new Failure(
                        knownFailureCode(code)
                                .map(found ->
                                        found == FailureCode.INVALID_OTP ? FailureCode.OTP_RETRIES_EXHAUSTED : found)
                                .orElse(FailureCode.UNKNOWN),
                        code)));
            case EXPIRED ->
                Optional.of(new Outcome.Declined(new Failure(
                        knownFailureCode(code).filter(FailureCode::isTimeout).orElse(FailureCode.SESSION_TIMEOUT),
                        code)));
            default -> Optional.empty();
        };
    }

    /** OnePay's failure codes are a subset of Sarraf's, in upper case. */
    private static Optional<FailureCode> knownFailureCode(@Nullable String code) {
        return EnumNames.find(FailureCode.class, String.valueOf(code).toLowerCase(Locale.ROOT))
                .filter(found -> found != FailureCode.UNKNOWN);
    }

    private static PayerAction enterCode(RailRequest request, PaymentSession session) {
        return new PayerAction.EnterCode(
                Text.maskPhone(Text.cut(requireNonNullElse(session.maskedPhone(), "•••"), 40)),
                expiry(request, session, CODE_LIFETIME));
    }

    private static Instant expiry(RailRequest request, PaymentSession session, Duration usual) {
        return Optional.ofNullable(session.expiresAt())
                .filter(at ->
                        at.isAfter(request.now()) && at.isBefore(request.now().plus(MAX_LIFETIME)))
                .orElse(request.expiryAfter(usual));
    }

    private Optional<Note> note(RailRequest request) {
        return notes.find(request.tenant(), request.operationId(), Note.class);
    }

    /** Without OnePay's message, which may quote the account. */
    private static void log(RailRequest request, PaymentApiException failure) {
        if (knownFailureCode(failure.code()).isEmpty()) {
            LOG.warn(
                    "OnePay's answer for {}: {}, status {}",
                    request.operationId(),
                    failure.code(),
                    failure.statusCode());
        }
    }
}
