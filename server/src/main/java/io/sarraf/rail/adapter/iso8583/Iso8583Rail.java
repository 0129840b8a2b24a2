package io.sarraf.rail.adapter.iso8583;

import static java.util.Objects.requireNonNull;

import io.sarraf.platform.Json;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.Rail;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.account.RailNotes;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.ExpiringSecrets;
import java.time.Duration;
import java.util.Currency;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Cards, through an acquirer's host. The protocol has no inquiry, so a request that gets no answer is never sent again:
 * the core reverses it.
 */
final class Iso8583Rail implements Rail {

    /**
     * How long the card is kept after a reversal. An approval that arrives after its reversal must be reversed again,
     * and that message includes the card.
     */
    private static final Duration CARD_RETENTION_AFTER_REVERSAL = Duration.ofDays(1);

    private final String accountId;
    private final HostSession session;
    private final RequestMessages requests;
    private final TraceNumbers traces;
    private final RailNotes notes;
    private final ExpiringSecrets expiringSecrets;
    private final Duration timeout;
    private final Duration cardRetention;

    /** @param cardRetention zero for a host whose captures, refunds and reversals do not quote the card */
    Iso8583Rail(
            String accountId,
            HostSession session,
            RequestMessages requests,
            TraceNumbers traces,
            RailNotes notes,
            ExpiringSecrets expiringSecrets,
            Duration timeout,
            Duration cardRetention) {
        this.accountId = accountId;
        this.session = session;
        this.requests = requests;
        this.traces = traces;
        this.notes = notes;
        this.expiringSecrets = expiringSecrets;
        this.timeout = timeout;
        this.cardRetention = cardRetention;
    }

    @Override
    public Capabilities capabilities() {
        return new Capabilities(timeout.toMillis(), false, 0, true, true, false, true);
    }

    @Override
    public boolean supports(Tenant tenant, MethodType method, Currency currency) {
        return method.isCard();
    }

    @Override
    public Boolean isConnected() {
        return session.isSignedOn();
    }

    @Override
    public Call prepare(RailRequest request) {
        return request.kind().isAttempt() ? attempt(request) : followUp(request, requireNonNull(request.original()));
    }

    @Override
    public Optional<Outcome> inquire(RailRequest request) {
        throw new UnsupportedOperationException("ISO 8583 has no inquiry");
    }

    @Override
    public void close() {
        session.close();
    }

    private Call attempt(RailRequest request) {
        var card = (Instrument.ByCard) requireNonNull(request.instrument());
        TraceNumbers.Trace trace = traces.next(RequestMessages.typeOf(request.kind()));
        var note = new RequestMessages.Note(
                trace, requests.acceptor().ids(), request.operationId(), trace.retrievalReference(), "000000", null);
        HostSession.Exchange exchange = session.prepare(requests.attempt(
                request, note, card, request.seriesAt(accountId).orElse(null)));
        if (!cardRetention.isZero()) {
            expiringSecrets.put(
                    request.tenant(),
                    request.operationId(),
                    new Secret(Json.store(RequestMessages.Pan.of(card.card()))),
                    cardRetention);
        }
        requireFirst(request, notes.putFirst(request.tenant(), request.operationId(), note));
        return () -> send(request, note, exchange, false);
    }

    private Call followUp(RailRequest request, RailRequest.Original target) {
        Tenant tenant = request.tenant();
        RequestMessages.Note original = notes.find(tenant, target.operationId(), RequestMessages.Note.class)
                .orElse(null);
        if (original == null && request.kind() == OperationKind.REVERSAL) {
            // A message is sent only if its note was stored before its deadline. That deadline has passed and there is
            // no note, so nothing was sent.
            return () -> new Outcome.Approved("never_sent");
        }
        requireNonNull(original);
        TraceNumbers.Trace trace = traces.next(RequestMessages.typeOf(request.kind()));
        // A refund is a transaction of its own, so that reversing it cannot be taken for reversing the sale.
        var fresh = trace.type() == 0x200
                ? new RequestMessages.Note(
                        trace, original.ids(), original.attemptId(), trace.retrievalReference(), "200000", null)
                : new RequestMessages.Note(
                        trace,
                        original.ids(),
                        original.attemptId(),
                        original.reference(),
                        original.processingCode(),
                        original.approvalCode());
        boolean first = notes.putFirst(tenant, request.operationId(), fresh);
        requireFirst(request, first || trace.type() != 0x200);
        RequestMessages.Note note = first
                ? fresh
                : notes.find(tenant, request.operationId(), RequestMessages.Note.class)
                        .orElseThrow();
        RequestMessages.Pan card = expiringSecrets
                .get(tenant, note.attemptId())
                .map(kept -> Json.load(kept.reveal(), RequestMessages.Pan.class))
                .orElse(null);
        HostSession.Exchange exchange = session.prepare(requests.followUp(request, note, original, card, !first));
        return () -> send(request, note, exchange, !first);
    }

    private Outcome send(
            RailRequest request, RequestMessages.Note note, HostSession.Exchange exchange, boolean repeat) {

        OperationKind kind = request.kind();
        boolean undoes = kind == OperationKind.VOID || kind == OperationKind.REVERSAL;
        Outcome outcome = switch (exchange.run(request.timing().left(), lateReply(request, note, repeat))) {
            case HostSession.Result.Answered(Message reply) ->
                ResponseCodes.read(kind, repeat, reply.get(Message.RESPONSE_CODE), approval(request, note, reply));
            // An undo is reported as unknown, so that the core keeps retrying it for as long as the host is down.
            case HostSession.Result.NotSent() -> undoes ? new Outcome.Unknown() : new Outcome.NeverSent();
            case HostSession.Result.NoAnswer() -> new Outcome.Unknown();
        };
        try {
            updateStoredData(request, note, outcome);
        } catch (DatabaseFailure e) {
            // The host's answer matters more. The card is erased when its time is up, and field 38 is optional.
        }
        return outcome;
    }

    /** The callback keeps no reference to the request, so no card stays in memory while it waits. */
    private static Consumer<Message> lateReply(RailRequest request, RequestMessages.Note note, boolean repeat) {
        OperationKind kind = request.kind();
        Consumer<Outcome> late = request.timing().late();
        return reply -> late.accept(ResponseCodes.read(
                kind, repeat, reply.get(Message.RESPONSE_CODE), new Outcome.Approved(note.reference())));
    }

    /** Stores the approval code for later messages, and erases a card that no later message will need. */
    private void updateStoredData(RailRequest request, RequestMessages.Note note, Outcome outcome) {
        boolean cardIsDone = outcome instanceof Outcome.Approved
                ? request.kind() == OperationKind.VERIFY || request.kind() == OperationKind.VOID
                : request.kind().isAttempt() && !(outcome instanceof Outcome.Unknown);
        if (cardIsDone) {
            expiringSecrets.erase(request.tenant(), note.attemptId());
        } else if (request.kind() == OperationKind.REVERSAL
                && outcome instanceof Outcome.Approved
                && requireNonNull(request.original()).kind().isAttempt()) {
            expiringSecrets.shorten(request.tenant(), note.attemptId(), CARD_RETENTION_AFTER_REVERSAL);
        } else if (request.kind().isAttempt()
                && outcome instanceof Outcome.Approved(String reference, Approval details)
                && details != null) {
            notes.put(request.tenant(), request.operationId(), note.withApprovalCode(details.authCode()));
        }
    }

    private Outcome.Approved approval(RailRequest request, RequestMessages.Note note, Message reply) {

        String code = reply.get(Message.APPROVAL_CODE);
        return new Outcome.Approved(
                note.reference(),
                new Approval(
                        request.isAuthenticatedElsewhere() ? Approval.Flow.EXTERNAL : null,
                        request.intent().startsSeries() ? OffSession.series(accountId, note.reference()) : null,
                        null,
                        code.matches("[ -~]{1,6}") ? code : null));
    }

    /** The core never sends such a message twice. This check makes sure of it. */
    private static void requireFirst(RailRequest request, boolean first) {
        if (!first) {
            throw new IllegalStateException(request.operationId() + " must not be sent a second time");
        }
    }
}
