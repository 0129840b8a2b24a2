package io.sarraf.sdk;

import static io.sarraf.client.paynow.PaymentState.AUTHORIZED;
import static io.sarraf.client.paynow.PaymentState.CREATED;
import static io.sarraf.client.paynow.PaymentState.EXPIRED;
import static io.sarraf.client.paynow.PaymentState.FAILED;
import static io.sarraf.client.paynow.PaymentState.OTP_REQUIRED;
import static io.sarraf.client.paynow.PaymentState.PENDING;
import static io.sarraf.client.paynow.PaymentState.QR_GENERATED;
import static io.sarraf.client.paynow.PaymentState.SUCCESS;
import static io.sarraf.client.paynow.PaymentState.WAITING_PAYMENT;
import static io.sarraf.sdk.ClientTest.failure;
import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.http.PollSchedule;
import io.sarraf.client.http.RetryPolicy;
import io.sarraf.client.paynow.FileActionStore;
import io.sarraf.client.paynow.InitiateRequest;
import io.sarraf.client.paynow.Institution;
import io.sarraf.client.paynow.OnePayConfig;
import io.sarraf.client.paynow.PaymentEngine;
import io.sarraf.client.paynow.PaymentSession;
import io.sarraf.client.paynow.PaymentState;
import io.sarraf.client.paynow.Provider;
import io.sarraf.client.paynow.Replay;
import io.sarraf.client.paynow.SessionListener;
import io.sarraf.testing.FaultyProxy;
import io.sarraf.testing.FaultyProxy.Lose;
import io.sarraf.testing.FaultyProxy.Respond;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checkout engine, against the real server's PayNow API. */
class PaymentEngineTest {
    private static final InitiateRequest ORDER = InitiateRequest.of("order_42", 25_900, "LYD");
    private static final Institution BANK = Institution.of("andalus");
    private static final Institution WALLET = Institution.of("PayNow");
    private static final String IBAN = "LY53027001000000000000011";
    private static final String PHONE = "0912345678";
    private static final String STATUS = "/check-status";
    private static final PollSchedule BRISK = new PollSchedule(
            Duration.ofMillis(50), Duration.ofMillis(200), Duration.ofSeconds(1), Duration.ofMinutes(1));
    private static final FaultyProxy.Fault[] OFFLINE = {Lose.REQUEST, Lose.REQUEST, Lose.REQUEST};
    private static final FaultyProxy.Fault[] ANSWERS_LOST = {Lose.ANSWER, Lose.ANSWER, Lose.ANSWER};

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final FaultyProxy proxy = new FaultyProxy(gateway.node.baseUrl());
    private final OnePayConfig config = OnePayConfig.of(
            proxy.url().resolve("/compat/paynow"),
            shop.credentials().path("publishable_key").asText(),
            shop.api().key());
    private final List<PaymentState> states = new CopyOnWriteArrayList<>();
    private final List<String> errors = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private PaymentEngine engine;

    @BeforeEach
    void start() {
        restart(config, Duration.ZERO);
    }

    @AfterEach
    void stop() {
        engine.close();
        proxy.close();
    }

    @Test
    void aQrCodeIsPolledUntilItIsPaid() throws Exception {
        String id = open();
        CompletableFuture<PaymentSession> outcome = engine.startStatusPolling(id, BRISK);
        assertThat(engine.generateQr(id, Provider.ONEPAY, "qr").qrCode()).startsWith("000201");
        proxy.next(STATUS, new Respond(503, ""), Lose.ANSWER);
        eventually(() -> assertThat(proxy.calls(STATUS)).hasSizeGreaterThan(3));

        shop.complete(shop.paymentIds().getFirst(), "approve");

        PaymentSession paid = outcome.get();
        assertThat(paid.transactionId()).isEqualTo(shop.paymentIds().getFirst());
        assertThat(paid.receiverName()).isEqualTo("Atlas Books");
        assertThat(paid.completedAt()).isNotNull();
        assertThat(states).containsExactly(CREATED, PENDING, QR_GENERATED, SUCCESS);
        assertThat(json(proxy.calls(STATUS).getLast().body()))
                .isEqualTo(json("{byAccountNumber: false, orderId: 'order_42'}"));
        assertThat(errors).isEmpty();
    }

    @Test
    void aBankAccountWaitsForItsSettlementAndIsNotPolledWhileTheCodeIsTyped() throws Exception {
        String id = open();
        assertThat(engine.institutions(id))
                .extracting(Institution::provider)
                .contains(Provider.ONEPAY, Provider.PAYNOW);
        engine.generateQr(id, Provider.PAYNOW, "qr");
        assertThat(failure(() -> engine.validateAccount(id, BANK, "88800014", "bad"))
                        .code())
                .isEqualTo("INVALID_ACCOUNT");
        assertThat(engine.validateAccount(id, BANK, IBAN, "account").maskedPhone())
                .isNotBlank();
        CompletableFuture<PaymentSession> outcome = engine.startStatusPolling(
                id,
                new PollSchedule(
                        Duration.ofMillis(1), Duration.ofMillis(100), Duration.ofMillis(5), Duration.ofMinutes(1)));
        assertThat(engine.institutions(id)).isNotEmpty();
        assertThat(proxy.calls(STATUS)).isEmpty();
        assertThat(failure(() -> engine.submitOtp(id, "000000", "wrong")).code())
                .isEqualTo("INVALID_OTP");

        concurrently(2, click -> engine.submitOtp(id, "\u200f١٢٣ ٤٥٦", "click " + click));

        assertThat(failure(() -> engine.generateQr(id, Provider.ONEPAY, "again"))
                        .code())
                .isEqualTo(PaymentApiException.INVALID_STATE);
        assertThat(outcome.get().state()).isEqualTo(SUCCESS);
        assertThat(states).containsExactly(CREATED, PENDING, QR_GENERATED, OTP_REQUIRED, WAITING_PAYMENT, SUCCESS);
        assertThat(proxy.calls("/payment-request")).hasSize(2);
        assertThat(json(proxy.calls(STATUS).getLast().body())
                        .path("byAccountNumber")
                        .asBoolean())
                .isTrue();
        assertThat(errors).containsExactly("INVALID_ACCOUNT", "INVALID_OTP", PaymentApiException.INVALID_STATE);
        eventually(() -> assertThat(folder).isEmptyDirectory());
    }

    @Test
    void aWalletSettlesInTheAnswerToItsCodeAndEveryTryIsSignedAnew() {
        restart(
                config.withSigning(
                        shop.id(), shop.api().post("/v1/request-signing").text("/secret")),
                Duration.ZERO);
        String id = askForCode(WALLET, PHONE);
        proxy.next("/process-payment-request", Lose.ANSWER, Lose.REQUEST);

        assertThat(engine.submitOtp(id, "123456", "code").state()).isEqualTo(SUCCESS);

        assertThat(states).containsExactly(CREATED, PENDING, OTP_REQUIRED, SUCCESS);
        assertThat(proxy.calls("/process-payment-request"))
                .extracting(FaultyProxy.Call::idempotencyKey)
                .containsExactly("code", "code", "code");
        assertThat(proxy.calls(STATUS)).isEmpty();
        shop.assertBalance(25_900, 25_900);
    }

    @Test
    void aWalletThatOnlyAcknowledgesIsAskedOnce() {
        String id = askForCode(WALLET, PHONE);
        proxy.rewriting(
                body -> proxy.calls(STATUS).isEmpty() ? "{\"success\":true,\"message\":\"OK\",\"data\":\"OK\"}" : body);

        engine.submitOtp(id, "123456", "code");

        assertThat(states).endsWith(OTP_REQUIRED, AUTHORIZED, SUCCESS);
        assertThat(proxy.calls(STATUS)).hasSize(1);
    }

    @Test
    void threeWrongCodesOrTheClockEndASession() {
        String id = askForCode(BANK, IBAN);
        IntStream.range(0, 3).forEach(i -> failure(() -> engine.submitOtp(id, "000000", "code " + i)));
        assertThat(engine.session(id))
                .returns(FAILED, PaymentSession::state)
                .returns("OTP_RETRIES_EXHAUSTED", PaymentSession::failureCode);

        String again = engine.initiate(ORDER, "again").paymentId();
        engine.generateQr(again, Provider.ONEPAY, "qr");
        shop.advance(Duration.ofHours(1));
        assertThat(engine.startStatusPolling(again, BRISK).join())
                .returns(EXPIRED, PaymentSession::state)
                .returns("QR_EXPIRED", PaymentSession::failureCode);
    }

    @Test
    void pollingStopsOnARefusalEndsWithItsScheduleAndIsOffWithoutAStatusPath() {
        String id = open();
        PaymentSession waiting = engine.generateQr(id, Provider.ONEPAY, "qr");
        proxy.next(
                STATUS, new Respond(404, "{\"success\":false,\"message\":\"Gone.\",\"code\":\"SESSION_NOT_FOUND\"}"));
        assertThatThrownBy(() -> engine.startStatusPolling(id, BRISK).join()).hasRootCauseMessage("Gone.");
        assertThat(errors).containsExactly(PaymentApiException.SESSION_NOT_FOUND);

        assertThat(engine.startStatusPolling(
                                id,
                                new PollSchedule(
                                        Duration.ofMillis(20),
                                        Duration.ofMillis(50),
                                        Duration.ofMillis(40),
                                        Duration.ofMillis(140)))
                        .join()
                        .state())
                .isEqualTo(QR_GENERATED);
        int calls = assertThat(proxy.calls(STATUS).size()).isBetween(2, 5).actual();

        restart(config.withStatusPath(""), Duration.ZERO);
        engine.restoreSession(PaymentSession.parse(waiting.json().toJson()));
        assertThat(engine.supportsStatusPolling()).isFalse();
        assertThat(engine.startStatusPolling(id, BRISK)).isCompletedWithValue(waiting);
        assertThat(engine.fetchStatus(id)).isEqualTo(waiting);
        assertThat(proxy.calls(STATUS)).hasSize(calls);
    }

    @Test
    void eachOfTheGuidesErrorsHasItsCode() {
        proxy.next(
                "/initiate",
                new Respond(403, ""),
                new Respond(200, "<html>Sign in to the wifi</html>"),
                new Respond(200, "{\"success\":false,\"code\":\"CLOSED\"}"));
        assertThat(Stream.generate(() -> failure(this::open).code()).limit(3))
                .containsExactly(
                        PaymentApiException.GATEWAY_AUTH_REJECTED, PaymentApiException.INVALID_RESPONSE, "CLOSED");
        assertThat(failure(() -> engine.fetchStatus("wpr_42")).code()).isEqualTo(PaymentApiException.SESSION_NOT_FOUND);

        PaymentSession session = engine.session(open());
        restart(OnePayConfig.of(proxy.url(), "", null), Duration.ZERO);
        engine.restoreSession(
                PaymentSession.parse(session.json().with("token", null).toJson()));
        assertThat(failure(() -> engine.fetchStatus(session.paymentId())).code())
                .isEqualTo(PaymentApiException.CONTEXT_MISSING);
        assertThat(failure(this::open).code()).isEqualTo(PaymentApiException.MERCHANT_CREDENTIALS_MISSING);
        eventually(() -> assertThat(folder).isEmptyDirectory());
    }

    @Test
    void theQueueSurvivesARestartAtEveryStepAndChargesOnce() throws IOException {
        proxy.next("/initiate", ANSWERS_LOST);
        failure(this::open);
        restart(config, Duration.ZERO);
        String id = replayed(Replay.Result.RESENT, PENDING).paymentId();

        proxy.next("/initiate-payment-request", OFFLINE).next("/initiate-payment-request", ANSWERS_LOST);
        failure(() -> engine.validateAccount(id, WALLET, PHONE, "account"));
        restart(config, Duration.ZERO);
        replayed(Replay.Result.KEPT, PENDING);
        replayed(Replay.Result.RESENT, OTP_REQUIRED);

        proxy.next("/process-payment-request", ANSWERS_LOST);
        assertThat(failure(() -> engine.submitOtp(id, "123456", "code")).mayHaveTakenEffect())
                .isTrue();
        assertThat(onDisk()).contains(id).doesNotContain("123456", PHONE);
        restart(config, Duration.ZERO);
        assertThat(engine.initiate(ORDER, "reloaded").state()).isEqualTo(WAITING_PAYMENT);
        replayed(Replay.Result.STATUS_CHECKED, SUCCESS);

        assertThat(engine.replayQueuedActions()).isEmpty();
        assertThat(proxy.calls("/process-payment-request")).hasSize(3);
        assertThat(shop.paymentIds()).hasSize(1);
        assertThat(shop.get(shop.paymentIds().getFirst()).each("/operations", "kind"))
                .containsExactly("sale");
        shop.assertBalance(25_900, 25_900);
    }

    @Test
    void aCodeThatNeverArrivedCanBeTypedAgainUnderItsFirstKey() {
        String id = askForCode(WALLET, PHONE);
        proxy.next("/process-payment-request", OFFLINE);
        failure(() -> engine.submitOtp(id, "123456", "first"));
        restart(config, Duration.ZERO);
        replayed(Replay.Result.STATUS_CHECKED, WAITING_PAYMENT);

        assertThat(engine.submitOtp(id, "123456", "second").state()).isEqualTo(SUCCESS);

        assertThat(proxy.calls("/process-payment-request"))
                .extracting(FaultyProxy.Call::idempotencyKey)
                .containsOnly("first");
    }

    @Test
    void aWrongCodeWhoseAnswerWasLostDoesNotLockThePayerOut() {
        String id = askForCode(WALLET, PHONE);
        proxy.next("/process-payment-request", ANSWERS_LOST);
        failure(() -> engine.submitOtp(id, "000000", "first"));
        assertThat(failure(() -> engine.initiate(InitiateRequest.of("order_42", 999_000, "LYD"), "bigger"))
                        .code())
                .isEqualTo(PaymentApiException.ORDER_CONFLICT);

        assertThat(engine.submitOtp(id, "123456", "second").state()).isEqualTo(SUCCESS);

        assertThat(proxy.calls("/process-payment-request"))
                .extracting(FaultyProxy.Call::idempotencyKey)
                .endsWith("first", "second");
        restart(config, Duration.ZERO);
        assertThat(engine.generateQr(engine.initiate(ORDER, "reloaded").paymentId(), Provider.ONEPAY, "qr")
                        .state())
                .isEqualTo(SUCCESS);
    }

    @Test
    void aStaleSessionOfTheOrderCannotEraseTheRecordOfACode() {
        PaymentSession stale = engine.session(askForCode(BANK, IBAN));
        IntStream.range(0, 3).forEach(i -> failure(() -> engine.submitOtp(stale.paymentId(), "000000", "code " + i)));
        String id = engine.validateAccount(engine.initiate(ORDER, "again").paymentId(), WALLET, PHONE, "wallet")
                .paymentId();
        proxy.next("/process-payment-request", ANSWERS_LOST);
        failure(() -> engine.submitOtp(id, "123456", "code"));

        restart(config, Duration.ZERO);
        engine.restoreSession(stale);
        assertThat(failure(() -> engine.generateQr(stale.paymentId(), Provider.ONEPAY, "qr"))
                        .code())
                .isEqualTo(PaymentApiException.INVALID_STATE);
        assertThat(engine.fetchStatus(stale.paymentId()).state()).isEqualTo(FAILED);

        assertThat(replayed(Replay.Result.STATUS_CHECKED, SUCCESS).paymentId()).isEqualTo(id);
    }

    @ParameterizedTest
    @ValueSource(ints = {61, -5})
    void onceAKeyMayHaveExpiredTheStatusIsAskedForInstead(int minutesLater) {
        String id = open();
        proxy.next("/merchant-qr", ANSWERS_LOST).next("/initiate", OFFLINE);
        failure(() -> engine.generateQr(id, Provider.ONEPAY, "qr"));
        failure(() -> engine.initiate(InitiateRequest.of("order_43", 1, "LYD"), "other"));
        shop.complete(shop.paymentIds().getFirst(), "approve");
        proxy.calls.clear();

        restart(config, Duration.ofMinutes(minutesLater));

        assertThat(engine.replayQueuedActions())
                .extracting(Replay::result, replay -> replay.session().state())
                .containsExactly(tuple(Replay.Result.STATUS_CHECKED, SUCCESS), tuple(Replay.Result.DROPPED, CREATED));
        assertThat(proxy.calls).isEqualTo(proxy.calls(STATUS)).hasSize(1);
        eventually(() -> assertThat(folder).isEmptyDirectory());
    }

    @Test
    void aCardNumberIsNeverQueuedAndADamagedFileHoldsUpNoOther() throws IOException {
        String id = open();
        proxy.next("/initiate-payment-request", OFFLINE).next("/merchant-qr", OFFLINE);
        failure(() -> engine.validateAccount(id, BANK, "5555 5555 5555 4444", "account"));
        eventually(() -> assertThat(folder).isEmptyDirectory());

        failure(() -> engine.generateQr(id, Provider.ONEPAY, "qr"));
        Files.writeString(folder.resolve("torn.action.json"), "{\"kind\":");
        replayed(Replay.Result.RESENT, QR_GENERATED);
    }

    @Test
    void aMalformedCodeWhoseFirstTryWasLostDoesNotLockThePayerOut() {
        String id = askForCode(WALLET, PHONE);
        proxy.next("/process-payment-request", Lose.ANSWER);
        assertThat(failure(() -> engine.submitOtp(id, "12", "first")).code()).isEqualTo("INVALID_PARAMETER");
        assertThat(engine.session(id).state()).isEqualTo(OTP_REQUIRED);
        proxy.next("/process-payment-request", ANSWERS_LOST);
        failure(() -> engine.submitOtp(id, "34", "second"));

        assertThat(engine.submitOtp(id, "123456", "third").state()).isEqualTo(SUCCESS);
    }

    @Test
    void aDamagedRecordOfACodeBlocksItsOrder() throws IOException {
        String id = askForCode(WALLET, PHONE);
        proxy.next("/process-payment-request", ANSWERS_LOST);
        failure(() -> engine.submitOtp(id, "123456", "code"));
        try (Stream<Path> files = Files.list(folder)) {
            Files.writeString(files.findFirst().orElseThrow(), "{\"kind\":");
        }
        restart(config, Duration.ZERO);

        assertThatThrownBy(this::open).isInstanceOf(UncheckedIOException.class);

        assertThat(onDisk()).isEqualTo("{\"kind\":");
    }

    @Test
    void aProxysPageOrAnInterruptLeavesTheActionQueued() {
        String id = open();
        proxy.next("/merchant-qr", new Respond(200, "<html>Sign in to the wifi</html>"));
        failure(() -> engine.generateQr(id, Provider.ONEPAY, "qr"));
        proxy.next("/initiate", OFFLINE);
        failure(() -> engine.initiate(InitiateRequest.of("order_43", 1, "LYD"), "other"));
        Thread caller = Thread.currentThread();
        proxy.rewriting(body -> {
            caller.interrupt();
            eventually(() -> assertThat(caller.getStackTrace())
                    .noneMatch(frame -> frame.getMethodName().equals("sendOnce")));
            return body;
        });

        List<Replay> interrupted = engine.replayQueuedActions();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(interrupted).extracting(Replay::result).containsExactly(Replay.Result.KEPT, Replay.Result.KEPT);
        proxy.rewriting(body -> body);
        assertThat(engine.replayQueuedActions())
                .extracting(replay -> replay.session().state())
                .containsExactly(QR_GENERATED, PENDING);
    }

    @Test
    void initiatingAgainGivesASessionItsLostToken() {
        PaymentSession session = engine.session(open());
        restart(config, Duration.ZERO);
        engine.restoreSession(
                PaymentSession.parse(session.json().with("token", null).toJson()));

        String id = engine.initiate(ORDER, "again").paymentId();

        assertThat(id).isEqualTo(session.paymentId());
        assertThat(engine.generateQr(id, Provider.ONEPAY, "qr").state()).isEqualTo(QR_GENERATED);
    }

    @Test
    void anOutcomeThatAListenerFindsFirstLeavesNoRecord() {
        String id = askForCode(BANK, IBAN);
        engine.addListener(session -> {
            if (session.state() == WAITING_PAYMENT) {
                eventually(() -> assertThat(engine.fetchStatus(id).state()).isEqualTo(SUCCESS));
            }
        });

        assertThat(engine.submitOtp(id, "123456", "code").state()).isEqualTo(SUCCESS);

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void withNoThreadToPollOnTheStepStandsAndTheFutureFails() {
        engine = PaymentEngine.builder(config)
                .pollThreads(task -> {
                    throw new RejectedExecutionException();
                })
                .build();
        String id = open();
        CompletableFuture<PaymentSession> outcome = engine.startStatusPolling(id);

        assertThat(engine.generateQr(id, Provider.ONEPAY, "qr").state()).isEqualTo(QR_GENERATED);

        assertThat(outcome).isCompletedExceptionally();
    }

    @Test
    void anInstitutionWithNoCodeIsNotQueued() {
        String id = open();
        proxy.next("/get-institution-list", new Respond(200, "{\"success\":true,\"data\":[{}]}"));
        Institution nameless = engine.institutions(id).getFirst();

        failure(() -> engine.validateAccount(id, nameless, IBAN, "account"));

        assertThat(engine.generateQr(id, Provider.ONEPAY, "qr").state()).isEqualTo(QR_GENERATED);
    }

    private void restart(OnePayConfig settings, Duration later) {
        engine = PaymentEngine.builder(settings)
                .retryPolicy(RetryPolicy.of(3, Duration.ZERO))
                .offlineStore(new FileActionStore(folder))
                .clock(Clock.offset(Clock.systemUTC(), later))
                .build();
        engine.addListener(new SessionListener() {
            @Override
            public synchronized void onSession(PaymentSession session) {
                if (states.isEmpty() || states.getLast() != session.state()) {
                    states.add(session.state());
                }
            }

            @Override
            public void onError(PaymentSession session, PaymentApiException error) {
                errors.add(error.code());
            }
        });
    }

    private String open() {
        return engine.initiate(ORDER, "open").paymentId();
    }

    private String askForCode(Institution institution, String account) {
        return engine.validateAccount(open(), institution, account, "account").paymentId();
    }

    private PaymentSession replayed(Replay.Result result, PaymentState state) {
        List<Replay> replays = engine.replayQueuedActions();
        assertThat(replays)
                .extracting(Replay::result, replay -> replay.session().state())
                .containsExactly(tuple(result, state));
        return replays.getFirst().session();
    }

    private String onDisk() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Path file = assertThat(files.toList()).singleElement().actual();
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
            return Files.readString(file);
        }
    }
}
