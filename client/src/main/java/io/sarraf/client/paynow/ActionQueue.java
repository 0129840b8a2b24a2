package io.sarraf.client.paynow;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.http.Transport;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stores an action before it is sent, so that it survives a crash or a lost connection. */
final class ActionQueue {
    private static final Pattern CARD_SHAPED = Pattern.compile("[2-6]\\d{12,18}");

    private final @Nullable OfflineActionStore store;
    private final Duration keyLifetime;
    private final Clock clock;
    private final Set<String> inFlight = ConcurrentHashMap.newKeySet();

    ActionQueue(@Nullable OfflineActionStore store, Duration keyLifetime, Clock clock) {
        this.store = store;
        this.keyLifetime = keyLifetime;
        this.clock = clock;
    }

    Instant now() {
        return clock.instant();
    }

    QueuedAction action(QueuedAction.Kind kind, PaymentSession session, JsonObject arguments, String key) {
        var action = new QueuedAction(
                kind, session, arguments, Transport.headerValue("An idempotency key", key), clock.instant());
        // Checked now, or the store would be given an action that it cannot read back.
        action.requireArguments();
        return action;
    }

    /** Whether an action stays queued after this failure: all but a plain refusal. */
    static boolean staysQueuedAfter(PaymentApiException failure) {
        return failure.isRetryable()
                || failure.mayHaveTakenEffect()
                || failure.code().equals(PaymentApiException.INTERRUPTED);
    }

    /** Sends an action that moves no money. */
    PaymentSession sendQueued(QueuedAction action, Supplier<PaymentSession> send) {
        inFlight.add(action.idempotencyKey());
        try {
            put(action);
            PaymentSession answered = send.get();
            remove(action.session());
            return answered;
        } catch (PaymentApiException e) {
            if (!staysQueuedAfter(e)) {
                remove(action.session());
            }
            throw e;
        } finally {
            inFlight.remove(action.idempotencyKey());
        }
    }

    /** An account number that could be a card's is not written, and the action that it replaces is forgotten. */
    synchronized void put(QueuedAction action) {
        if (unsettled(action.orderId())
                .filter(earlier -> !isOf(earlier, action.session()))
                .isPresent()) {
            throw new PaymentApiException(
                    PaymentApiException.INVALID_STATE,
                    "A code has gone out for this order in another session, and is not settled.");
        } else if (couldBeCard(requireNonNullElse(action.arguments().textOrNull("account"), ""))) {
            remove(action.session());
        } else if (store != null) {
            store.put(action);
        }
    }

    /** Only this session's own record: the order may have a newer session by now. */
    synchronized void remove(PaymentSession session) {
        if (store != null
                && find(session.orderId())
                        .filter(action -> isOf(action, session))
                        .isPresent()) {
            store.remove(session.orderId());
        }
    }

    /** False once the payer has taken another step. */
    boolean stillHas(QueuedAction action) {
        return find(action.orderId()).filter(action::equals).isPresent();
    }

    List<QueuedAction> waiting() {
        return store == null
                ? List.of()
                : store.list().stream()
                        .filter(action -> !inFlight.contains(action.idempotencyKey()))
                        .toList();
    }

    /** The record of a code that has gone out for this order, if there is one. */
    Optional<QueuedAction> unsettled(String orderId) {
        return find(orderId).filter(action -> action.kind() == QueuedAction.Kind.CHECK_STATUS);
    }

    /** If the clock has gone back, the key's age is unknown, so it counts as expired. */
    boolean keyMayHaveExpired(Instant firstSent) {
        Duration age = Duration.between(firstSent, clock.instant());
        return age.isNegative() || age.compareTo(keyLifetime) >= 0;
    }

    private Optional<QueuedAction> find(String orderId) {
        return store == null ? Optional.empty() : store.find(orderId);
    }

    private static boolean isOf(QueuedAction action, PaymentSession session) {
        return action.session().paymentId().equals(session.paymentId());
    }

    private static boolean couldBeCard(String account) {
        int[] digits = account.chars()
                .filter(Character::isDigit)
                .map(c -> Character.digit(c, 10))
                .toArray();
        int luhn = IntStream.range(0, digits.length)
                .map(i -> (digits.length - i) % 2 == 1 ? digits[i] : digits[i] * 2 % 10 + digits[i] / 5)
                .sum();
        return luhn % 10 == 0
                && account.chars().noneMatch(Character::isLetter)
                && CARD_SHAPED
                        .matcher(Arrays.stream(digits)
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining()))
                        .matches();
    }
}
