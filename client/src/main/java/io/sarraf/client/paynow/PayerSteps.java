package io.sarraf.client.paynow;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import java.time.Instant;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** What each of the payer's steps sends, and what it does to the session. The caller holds the session's step lock. */
final class PayerSteps {
    private static final String WRONG_CODE = "INVALID_OTP";
    private static final String MALFORMED_CODE = "INVALID_PARAMETER";

    private final OnePayApi api;
    private final ActionQueue queue;

    PayerSteps(OnePayApi api, ActionQueue queue) {
        this.api = api;
        this.queue = queue;
    }

    /** Starts the QR path or the account path. The payer may change between them until a code has gone out. */
    PaymentSession choose(ActiveSession active, QueuedAction action) {
        PaymentSession session = active.session();
        if (!mayChoose(session)) {
            throw new PaymentApiException(
                    PaymentApiException.INVALID_STATE,
                    "The session is " + session.state() + ", so no other way to pay can start.");
        }
        try {
            return queue.sendQueued(action, () -> start(active, action));
        } catch (PaymentApiException e) {
            // The gateway may have refused because the order is already paid, or over.
            if (Objects.equals(e.statusCode(), 409)
                    && tryRefresh(active).state().isTerminal()) {
                return active.session();
            }
            throw e;
        }
    }

    private PaymentSession start(ActiveSession active, QueuedAction action) {
        JsonObject arguments = action.arguments();
        if (action.kind() == QueuedAction.Kind.GENERATE_QR) {
            JsonObject data =
                    api.qr(active.session(), arguments.constant("provider", Provider.ONEPAY), action.idempotencyKey());
            return active.update(now -> ResponseParser.qrMade(now, data));
        }
        Institution institution = arguments.object("institution", Institution::new);
        JsonObject data =
                api.checkAccount(active.session(), institution, arguments.text("account"), action.idempotencyKey());
        return active.update(now -> ResponseParser.codeSent(now, institution.provider(), data));
    }

    /** Before another code goes, the one that got no answer is sent again under its own key, to learn what that answer was. */
    PaymentSession submitCode(ActiveSession active, String typed, String key) {
        String code = asciiDigits(typed);
        String earlier = active.unansweredCode;
        if (earlier != null && !earlier.equals(code)) {
            try {
                return sendCode(active, earlier, key);
            } catch (PaymentApiException e) {
                if (active.session().state() != PaymentState.OTP_REQUIRED) {
                    throw e;
                }
            }
        }
        return sendCode(active, code, key);
    }

    private PaymentSession sendCode(ActiveSession active, String code, String givenKey) {
        PaymentSession session = active.session();
        String unanswered = session.json().textOrNull(PaymentSession.UNANSWERED_KEY);
        if (session.state().isTerminal() || (session.state().isSettling() && unanswered == null)) {
            return session;
        } else if (unanswered != null
                && queue.keyMayHaveExpired(session.json().time(PaymentSession.UNANSWERED_SINCE))) {
            return refresh(active, false);
        } else if (unanswered == null && session.state() != PaymentState.OTP_REQUIRED) {
            throw new PaymentApiException(
                    PaymentApiException.INVALID_STATE, "No code has been sent. Validate the account first.");
        }
        // A code that got no answer may have paid. So every code uses that code's key until the gateway gives a result.
        String key = requireNonNullElse(unanswered, givenKey);
        Instant since = requireNonNullElse(session.json().timeOrNull(PaymentSession.UNANSWERED_SINCE), queue.now());
        UnaryOperator<PaymentSession> inDoubt = now -> now.in(PaymentState.WAITING_PAYMENT)
                .with(PaymentSession.UNANSWERED_KEY, key)
                .with(PaymentSession.UNANSWERED_SINCE, since);
        remember(inDoubt.apply(session), key);
        JsonObject data;
        try {
            data = api.submitCode(session, code, key);
            active.unansweredCode = null;
        } catch (PaymentApiException e) {
            // A malformed code was also malformed in every earlier try. That proves nothing about a different code that
            // was sent under this key.
            boolean malformed = e.code().equals(MALFORMED_CODE)
                    && !code.matches("\\d{4,8}")
                    && (unanswered == null || code.equals(active.unansweredCode));
            boolean refused =
                    e.code().equals(WRONG_CODE) || malformed || (!e.mayHaveTakenEffect() && unanswered == null);
            active.update(refused ? now -> answered(now, PaymentState.OTP_REQUIRED) : inDoubt);
            active.unansweredCode = refused ? null : unanswered == null ? code : active.unansweredCode;
            if (refused) {
                queue.remove(session);
            }
            // The refusal may have ended the session, as the last wrong code does. It may also mean that the code has
            // already paid.
            if (!e.isRetryable() && tryRefresh(active).state() == PaymentState.SUCCESS) {
                return active.session();
            }
            throw e;
        }
        PaymentState accepted =
                session.accountProvider() == Provider.PAYNOW ? PaymentState.AUTHORIZED : PaymentState.WAITING_PAYMENT;
        PaymentSession after;
        try {
            after = active.update(now -> ResponseParser.status(answered(now, accepted), data));
        } catch (PaymentApiException e) {
            active.update(now -> answered(now, accepted));
            throw e;
        }
        if (!after.state().isTerminal() && api.hasStatus()) {
            remember(after, key);
        }
        // A poll or a listener may have found the outcome since.
        if (active.session().state().isTerminal() || !api.hasStatus()) {
            queue.remove(after);
            return active.session();
        }
        return accepted == PaymentState.AUTHORIZED ? tryRefresh(active) : after;
    }

    PaymentSession refresh(ActiveSession active, boolean once) {
        PaymentSession session = active.session();
        if (!api.hasStatus() || session.state().isTerminal()) {
            return session;
        }
        JsonObject data = api.status(session, once);
        PaymentSession after = active.update(now -> ResponseParser.status(now, data));
        if (after.state().isTerminal()) {
            queue.remove(after);
        }
        return after;
    }

    Replay replay(ActiveSession active, QueuedAction action) {
        boolean afterCode = action.kind() == QueuedAction.Kind.CHECK_STATUS;
        // The payer may have taken another step while this one waited for its turn.
        if (!queue.stillHas(action)) {
            return new Replay(action, Replay.Result.DROPPED, active.session(), null);
        }
        try {
            if (!afterCode && mayChoose(active.session()) && !queue.keyMayHaveExpired(action.queuedAt())) {
                return new Replay(action, Replay.Result.RESENT, choose(active, action), null);
            }
            PaymentSession session = refresh(active, false);
            if (!afterCode || session.state().isTerminal()) {
                queue.remove(action.session());
            }
            return new Replay(action, Replay.Result.STATUS_CHECKED, session, null);
        } catch (PaymentApiException e) {
            // The record of a code is the only sign that money may have moved, so no error removes it.
            boolean kept = ActionQueue.staysQueuedAfter(e) || afterCode;
            if (!kept) {
                queue.remove(action.session());
            }
            return new Replay(action, kept ? Replay.Result.KEPT : Replay.Result.REFUSED, active.session(), e);
        }
    }

    private void remember(PaymentSession session, String key) {
        queue.put(queue.action(QueuedAction.Kind.CHECK_STATUS, session, JsonObject.EMPTY, key));
    }

    /** Fetches the status and ignores a failure, which must not change the result of the step. */
    private PaymentSession tryRefresh(ActiveSession active) {
        try {
            return refresh(active, true);
        } catch (PaymentApiException e) {
            return active.session();
        }
    }

    private static boolean mayChoose(PaymentSession session) {
        return !session.state().isTerminal() && !session.state().isSettling();
    }

    private static PaymentSession answered(PaymentSession session, PaymentState state) {
        return session.in(state).with(PaymentSession.UNANSWERED_KEY, null).with(PaymentSession.UNANSWERED_SINCE, null);
    }

    /** Arabic or Persian digits, spaces and direction marks must not cost the payer a try. */
    private static String asciiDigits(String typed) {
        var code = new StringBuilder();
        typed.codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(c -> code.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        return code.toString();
    }
}
