package io.sarraf.client.paynow;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.http.PollSchedule;
import io.sarraf.client.http.RetryPolicy;
import io.sarraf.client.http.Transport;
import java.net.http.HttpClient;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Drives checkouts over the OnePay wallet-service protocol: by QR code, or by an account and a one-time code. It is safe
 * to share between threads. Each step blocks until it is answered, and throws {@link PaymentApiException} if it fails.
 *
 * <p>A step's idempotency key names one thing that the payer did. Make a new one for each, as for each code typed.
 */
public final class PaymentEngine implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(PaymentEngine.class.getName());

    private final OnePayApi api;
    private final ActionQueue queue;
    private final PayerSteps steps;
    private final Executor pollThreads;
    private final Map<String, ActiveSession> activeSessions = new ConcurrentHashMap<>();
    private final List<SessionListener> listeners = new CopyOnWriteArrayList<>();

    /** An engine's settings. Each has a default. */
    public static final class Builder {
        private final OnePayConfig config;
        private RetryPolicy retryPolicy = RetryPolicy.standard();
        private Duration timeout = Duration.ofSeconds(30);
        private Duration keyLifetime = Duration.ofHours(1);
        private Clock clock = Clock.systemUTC();
        private @Nullable OfflineActionStore store;
        private @Nullable HttpClient http;
        private Executor pollThreads = task -> {
            var thread = new Thread(task, "sarraf-status-polling");
            thread.setDaemon(true);
            thread.start();
        };

        private Builder(OnePayConfig config) {
            this.config = config;
        }

        public Builder retryPolicy(RetryPolicy policy) {
            retryPolicy = policy;
            return this;
        }

        /** For each try. 30 s by default. */
        public Builder timeout(Duration perTry) {
            timeout = perTry;
            return this;
        }

        /** Without one, nothing is queued. */
        public Builder offlineStore(OfflineActionStore actions) {
            store = actions;
            return this;
        }

        /** How long the gateway is sure to remember an idempotency key. OnePay does not say, so the default is an hour. */
        public Builder keyLifetime(Duration lifetime) {
            keyLifetime = lifetime;
            return this;
        }

        public Builder clock(Clock time) {
            clock = time;
            return this;
        }

        /** For a proxy, or TLS settings of your own. */
        public Builder httpClient(HttpClient client) {
            http = client;
            return this;
        }

        /** Each waiting session that is polled takes one thread from it. By default that is a new daemon thread. */
        public Builder pollThreads(Executor executor) {
            pollThreads = executor;
            return this;
        }

        public PaymentEngine build() {
            return new PaymentEngine(this);
        }
    }

    private PaymentEngine(Builder settings) {
        api = new OnePayApi(
                settings.config,
                new Transport(settings.http, settings.config.baseUri(), settings.timeout, settings.retryPolicy),
                settings.clock);
        queue = new ActionQueue(settings.store, settings.keyLifetime, settings.clock);
        steps = new PayerSteps(api, queue);
        pollThreads = settings.pollThreads;
    }

    public static Builder builder(OnePayConfig config) {
        return new Builder(config);
    }

    public void addListener(SessionListener listener) {
        listeners.add(listener);
    }

    public void removeListener(SessionListener listener) {
        listeners.remove(listener);
    }

    /** Opens a session. If a code has gone out for this order and is not settled, that session is given back instead. */
    public PaymentSession initiate(InitiateRequest order, String idempotencyKey) {
        PaymentSession created = PaymentSession.created(order);
        Optional<QueuedAction> unsettled = queue.unsettled(created.orderId());
        if (unsettled.isPresent()) {
            PaymentSession earlier = unsettled.orElseThrow().session();
            if (earlier.amountMinor() != created.amountMinor()
                    || !earlier.currency().equals(created.currency())) {
                throw new PaymentApiException(
                        PaymentApiException.ORDER_CONFLICT, "This order is being paid for another amount.");
            }
            return adopt(earlier).session();
        }
        announce(created);
        return open(queue.action(QueuedAction.Kind.INITIATE, created, order.json(), idempotencyKey));
    }

    public List<Institution> institutions(String paymentId) {
        return api.institutions(session(paymentId));
    }

    public PaymentSession generateQr(String paymentId, Provider provider, String idempotencyKey) {
        return step(
                paymentId,
                active -> steps.choose(
                        active,
                        queue.action(
                                QueuedAction.Kind.GENERATE_QR,
                                active.session(),
                                JsonObject.EMPTY.with("provider", provider),
                                idempotencyKey)));
    }

    /** Checks the account, and has a code sent to its holder. Calling it again sends another. */
    public PaymentSession validateAccount(
            String paymentId, Institution institution, String accountNumber, String idempotencyKey) {
        JsonObject arguments = JsonObject.EMPTY.with("institution", institution).with("account", accountNumber);
        return step(
                paymentId,
                active -> steps.choose(
                        active,
                        queue.action(QueuedAction.Kind.VALIDATE_ACCOUNT, active.session(), arguments, idempotencyKey)));
    }

    /**
     * Sends the code that moves the money. A wrong one throws {@code INVALID_OTP}, and the payer may try again. If the
     * answer is lost this throws too, and the session is {@code WAITING_PAYMENT} until its status says more.
     */
    public PaymentSession submitOtp(String paymentId, String otp, String idempotencyKey) {
        return step(paymentId, active -> steps.submitCode(active, otp, idempotencyKey));
    }

    /** Asks now. With no status route, or once the session has its outcome, it gives the session as it is. */
    public PaymentSession fetchStatus(String paymentId) {
        ActiveSession active = activeSession(paymentId);
        return reporting(active::session, () -> steps.refresh(active, false));
    }

    public boolean supportsStatusPolling() {
        return api.hasStatus();
    }

    public CompletableFuture<PaymentSession> startStatusPolling(String paymentId) {
        return startStatusPolling(paymentId, PollSchedule.standard());
    }

    /**
     * Polls whenever the session is in a {@linkplain PaymentState#isWaiting waiting state}, and pauses in the others.
     *
     * @return the session once it has its outcome, the schedule has run out, or polling is stopped; so check its state
     */
    public CompletableFuture<PaymentSession> startStatusPolling(String paymentId, PollSchedule schedule) {
        ActiveSession active = activeSession(paymentId);
        if (!supportsStatusPolling()) {
            return CompletableFuture.completedFuture(active.session());
        }
        var polling = new StatusPoller(active::session, () -> poll(active), schedule, pollThreads);
        active.poll(polling);
        return polling.result();
    }

    public void stopStatusPolling(String paymentId) {
        activeSession(paymentId).poll(null);
    }

    public PaymentSession session(String paymentId) {
        return activeSession(paymentId).session();
    }

    /** Takes over a stored session, and tells the listeners. If the engine has it already, its own copy is the newer. */
    public PaymentSession restoreSession(PaymentSession stored) {
        return adopt(queue.unsettled(stored.orderId())
                        .map(QueuedAction::session)
                        .filter(queued -> queued.paymentId().equals(stored.paymentId()))
                        .orElse(stored))
                .announceAgain();
    }

    /** Removes a session from the engine. An engine keeps each session until this is called. */
    public void forget(String paymentId) {
        ActiveSession active = activeSessions.remove(paymentId);
        if (active != null) {
            active.poll(null);
        }
    }

    /**
     * Finishes the actions that a lost connection or a crash interrupted, oldest first. An action is sent again with
     * its own key while the gateway is sure to remember that key. After that, and always after a code, the status is
     * fetched instead.
     */
    public List<Replay> replayQueuedActions() {
        return queue.waiting().stream().map(this::replay).toList();
    }

    /** Stops all polling. */
    @Override
    public void close() {
        activeSessions.values().forEach(active -> active.poll(null));
    }

    private Replay replay(QueuedAction action) {
        if (Thread.currentThread().isInterrupted()) {
            return new Replay(action, Replay.Result.KEPT, action.session(), null);
        } else if (action.kind() != QueuedAction.Kind.INITIATE) {
            ActiveSession active = adopt(action.session());
            return active.step(session -> steps.replay(active, action));
        }
        if (!queue.stillHas(action)) {
            return new Replay(action, Replay.Result.DROPPED, action.session(), null);
        } else if (queue.keyMayHaveExpired(action.queuedAt())) {
            queue.remove(action.session());
            return new Replay(action, Replay.Result.DROPPED, action.session(), null);
        }
        try {
            return new Replay(action, Replay.Result.RESENT, open(action), null);
        } catch (PaymentApiException e) {
            return new Replay(
                    action,
                    ActionQueue.staysQueuedAfter(e) ? Replay.Result.KEPT : Replay.Result.REFUSED,
                    action.session(),
                    e);
        }
    }

    private PaymentSession open(QueuedAction action) {
        PaymentSession opened = reporting(
                action::session,
                () -> queue.sendQueued(
                        action,
                        () -> ResponseParser.opened(
                                action.session(), api.initiate(action.arguments(), action.idempotencyKey()))));
        ActiveSession known = activeSessions.get(opened.paymentId());
        if (known != null) {
            known.update(now -> now.with(PaymentSession.TOKEN, opened.json().text(PaymentSession.TOKEN)));
        }
        return restoreSession(opened);
    }

    private void poll(ActiveSession active) {
        try {
            steps.refresh(active, true);
        } catch (PaymentApiException e) {
            if (!e.isRetryable()) {
                notifyListeners(listener -> listener.onError(active.session(), e));
            }
            throw e;
        }
    }

    private PaymentSession step(String paymentId, Function<ActiveSession, PaymentSession> step) {
        ActiveSession active = activeSession(paymentId);
        return reporting(active::session, () -> active.step(session -> step.apply(active)));
    }

    private PaymentSession reporting(Supplier<PaymentSession> session, Supplier<PaymentSession> work) {
        try {
            return work.get();
        } catch (PaymentApiException e) {
            notifyListeners(listener -> listener.onError(session.get(), e));
            throw e;
        }
    }

    private ActiveSession adopt(PaymentSession session) {
        if (session.paymentId().isEmpty()) {
            throw new PaymentApiException(
                    PaymentApiException.CONTEXT_MISSING, "This session was never opened. Initiate the order again.");
        }
        return activeSessions.computeIfAbsent(session.paymentId(), id -> new ActiveSession(session, this::announce));
    }

    private ActiveSession activeSession(String paymentId) {
        ActiveSession active = activeSessions.get(paymentId);
        if (active == null) {
            throw new PaymentApiException(
                    PaymentApiException.SESSION_NOT_FOUND,
                    "This engine has no session " + paymentId + ". Initiate or restore it first.");
        }
        return active;
    }

    private void announce(PaymentSession session) {
        notifyListeners(listener -> listener.onSession(session));
    }

    private void notifyListeners(Consumer<SessionListener> notification) {
        for (SessionListener listener : listeners) {
            try {
                notification.accept(listener);
            } catch (RuntimeException e) {
                LOG.log(System.Logger.Level.WARNING, "A session listener failed", e);
            }
        }
    }
}
