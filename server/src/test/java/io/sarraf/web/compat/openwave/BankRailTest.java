package io.sarraf.web.compat.openwave;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.schema.Schema;
import io.sarraf.testing.Api;
import io.sarraf.testing.Browser;
import io.sarraf.testing.FakeCoreBanking;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Payments over HTTP through two banks that approve by code, and a third that approves by push. */
class BankRailTest {
    private static final String SESSIONS = OpenWave.GATEWAY + "/payments/sessions";
    private static TestGateway gateway;

    private static final AtomicInteger CODES = new AtomicInteger(100);
    private final Map<String, FakeCoreBanking> clearing = new ConcurrentHashMap<>();
    private final FakeCoreBanking north = bank("test", "OTP");
    private final FakeCoreBanking south = bank("test", "OTP");
    private final Shop shop = gateway.newShop();
    private final String merchantIban = registerMerchantAccount("test", north);

    @BeforeAll
    static void start() {
        gateway = new TestGateway(List.of("127.0.0.1"));
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @AfterEach
    void noOrderWasSentTwice() {
        assertThat(clearing.values().stream()
                        .flatMap(bank -> bank.orders().stream())
                        .map(order -> order.text("reference")))
                .doesNotHaveDuplicates();
        clearing.values().forEach(FakeCoreBanking::close);
        gateway.assertAuditIsClean();
    }

    @Test
    void withinABankItCompletesAtOnceAndCanBeRefunded() {
        String payer = north.openAccount();
        Response session = session(50_000);

        Payer.of(session)
                .pay(payer, FakeCoreBanking.CODE)
                .is(
                        200,
                        "{status: 'COMPLETED', settlement_type: 'internal', transfer_ref: 'TRF0', creditor_bank: ?}",
                        north.handle);
        refund(session, 20_000)
                .is(201, "{status: 'COMPLETED', rail: 'SAME_BANK_REVERSAL', refundable_amount_after: 30000}");

        assertThat(List.of(north.gain(payer), north.gain(merchantIban))).containsExactly(-30_000L, 30_000L);
        shop.assertBalance(30_000, 0);
        assertThat(gateway.database.sql(
                        "select t::text from bank_transfers t union all select p::text from payments p"))
                .isNotEmpty()
                .noneMatch(row -> row.contains(payer));
    }

    @Test
    void acrossBanksOnlyTheCreditorsConfirmationOfTheRightMoneyCompletesIt() {
        north.callingBack(0);
        north.failing(call -> FakeCoreBanking.Fault.REQUEST_LOST);
        Response session = session(50_000);
        Payer.of(session)
                .pay(south.openAccount(), FakeCoreBanking.CODE)
                .is(200, "{status: 'SETTLEMENT_PENDING', settlement_type: 'lypay', lypay_ref: 'LYP0'}");
        String reference = south.orders().getFirst().text("reference");
        String credit = "{session_id: ?, creditor_iban: ?, amount: ?, currency: ?}";

        north.callBack("credit-confirmed", credit, reference, merchantIban, 49_999, "LYD")
                .isError(422, "CREDIT_MISMATCH");
        north.callBack("credit-confirmed", credit, reference, merchantIban, 50_000, "MAD")
                .isError(422, "CREDIT_MISMATCH");
        north.callBack("credit-confirmed", credit, reference, north.openAccount(), 50_000, "LYD")
                .isError(422, "CREDIT_MISMATCH");
        south.callBack("credit-confirmed", credit, reference, merchantIban, 50_000, "LYD")
                .isError(403, "BANK_ACCOUNT_SCOPE_FORBIDDEN");
        north.callBack("transfer-failed", "{session_id: ?}", reference).isError(403, "BANK_ACCOUNT_SCOPE_FORBIDDEN");
        shop.api()
                .post(
                        OpenWave.BASE + "/callbacks/v1/payment/credit-confirmed",
                        credit,
                        reference,
                        merchantIban,
                        50_000,
                        "LYD")
                .is(401);
        shop.advance(Duration.ofHours(1));
        get(session).is(200, "{status: 'SETTLEMENT_PENDING'}");
        shop.assertNoMoneyMoved();

        switchOff(north);
        concurrently(
                5,
                i -> north.callBack("credit-confirmed", credit, reference, merchantIban, 50_000, "LYD")
                        .is(200));
        south.callBack("transfer-failed", "{session_id: ?}", reference).isError(409, "TRANSFER_ALREADY_COMPLETED");

        get(session).is(200, "{status: 'COMPLETED'}");
        shop.assertBalance(50_000, 0);
        eventually(() ->
                assertThat(north.calls).extracting(FakeCoreBanking.Call::name).contains("notify-credit"));
    }

    @Test
    void aTransferThatStaysUnknownIsFlaggedAndSettlesWhenTheBankIsBack() {
        north.failing(call -> call.movesMoney() || call.name().equals("transfer-status")
                ? FakeCoreBanking.Fault.ANSWER_LOST
                : FakeCoreBanking.Fault.NONE);
        Response session = session(7_000);
        Payer payer = Payer.of(session);
        payer.pay(north.openAccount(), FakeCoreBanking.CODE).is(200, "{status: 'PROCESSING'}");
        payer.step("confirm", "{otp_code: ?}", FakeCoreBanking.CODE).is(409);

        asTimePasses(() -> get(session).is(200, "{status: 'RECONCILIATION_REQUIRED'}"));
        assertThat(shop.api().get("/v1/events").each("/data", "type")).containsOnlyOnce("payment.flagged");
        north.failing(call -> FakeCoreBanking.Fault.NONE);
        asTimePasses(() -> get(session).is(200, "{status: 'COMPLETED'}"));

        assertThat(north.gain(merchantIban)).isEqualTo(7_000);
    }

    @Test
    void refusalsAndWrongCodesMoveNothing() {
        Payer payer = Payer.of(session(FakeCoreBanking.OPENING + 1));

        payer.pay(south.openAccount(), "111111").isError(400, "OTP_INVALID");
        assertThat(south.orders()).isEmpty();
        payer.step("confirm", "{otp_code: ?}", FakeCoreBanking.CODE).isError(422, "INSUFFICIENT_FUNDS");

        assertThat(north.gain(merchantIban)).isZero();
        shop.assertNoMoneyMoved();
    }

    @Test
    void aBankThatDoesNotAnswerIsNotCalledAWrongCode() {
        Response session = session(1_000);
        north.failing(call ->
                call.name().equals("verify-otp") ? FakeCoreBanking.Fault.REQUEST_LOST : FakeCoreBanking.Fault.NONE);

        Payer.of(session)
                .pay(north.openAccount(), FakeCoreBanking.CODE)
                .is(503, "{error: {code: 'CBS_TIMEOUT', retryable: true}}");
        HtmlPage.checkout(session)
                .code(FakeCoreBanking.CODE)
                .shows("Your bank did not answer")
                .code(FakeCoreBanking.CODE);

        get(session).is(200, "{status: 'FAILED', failure_code: 'RAIL_UNAVAILABLE'}");
    }

    @Test
    void startingAgainDoesNotGiveAGuesserEndlessTries() {
        Payer payer = Payer.of(session(1_000));
        String account = north.openAccount();
        for (int round = 0; round < 5; round++) {
            payer.pay(account, "111111").isError(400, "OTP_INVALID");
            payer.step("confirm", "{otp_code: '222222'}").isError(400, "OTP_INVALID");
        }

        payer.step("select-auth", "{auth_mode: 'OTP'}").isError(409, "TOO_MANY_OPERATIONS");
    }

    @Test
    void noNewMoneyGoesToABankThatIsSwitchedOff() {
        Payer payer = Payer.of(session(1_000));
        payer.pay(south.openAccount(), "111111");
        switchOff(north);

        payer.step("confirm", "{otp_code: ?}", FakeCoreBanking.CODE).isError(502, "CBS_ERROR");

        assertThat(south.orders()).isEmpty();
        north.api.get(OpenWave.REGISTRY + "/identity/payer").is(401);
    }

    @Test
    void aBanksErrorTextDoesNotReachTheMerchant() {
        String unknown = FakeCoreBanking.iban(merchantIban.substring(4, 7));

        HtmlPage.checkout(session(1_000)).account(north.handle, unknown);

        assertThat(shop.api()
                        .get(Shop.PAYMENTS)
                        .is(200, "{data: [{status: 'failed'}]}")
                        .http()
                        .body())
                .doesNotContain(unknown);
    }

    @Test
    void aNewBankCanPaySandboxShop() {
        Api sandbox = gateway.sandboxShop().api();
        sandbox.post(SESSIONS, "{amount: 1000, currency: 'USD'}").isError(403, "DESTINATION_NOT_REGISTERED");

        Payer.of(sandbox.post(SESSIONS, "{amount: 1000, currency: 'LYD'}"))
                .pay(south.openAccount(), FakeCoreBanking.CODE)
                .is(200, "{status: 'COMPLETED'}");
    }

    @Test
    void manyConfirmationsAtOnceSendOneOrder() {
        Response session = session(5_000);
        Payer payer = Payer.of(session);
        payer.pay(north.openAccount(), "111111").is(400);

        concurrently(8, i -> payer.step("confirm", "{otp_code: ?}", FakeCoreBanking.CODE));

        get(session).is(200, "{status: 'COMPLETED'}");
        assertThat(north.gain(merchantIban)).isEqualTo(5_000);
    }

    @Test
    void aPushIsApprovedInTheBanksApp() {
        FakeCoreBanking west = bank("test", "PUSH");
        String payer = west.openAccount();
        claim(west, "push.payer", payer);
        Response rejected = session(5_000);
        Response session = session(5_000);
        HtmlPage.checkout(rejected).account(west.handle, "push.payer").shows("Approve in your banking app");
        west.answerPush("REJECTED");
        eventually(() -> get(rejected).is(200, "{status: 'FAILED'}"));
        assertThat(west.orders()).isEmpty();

        Browser.use(Browser.Screen.PHONE, "en", browser -> {
            browser.page().navigate(session.text("/checkout_url"));
            browser.page().fill("#account", "push.payer");
            browser.page().press("#account", "Enter");
            browser.page().getByText("Approve in your banking app").waitFor();
            browser.assertAccessible();
            browser.screenshot("push");
            west.answerPush("APPROVED");
            browser.page().getByText("Bank " + west.handle).waitFor();
        });

        get(session).is(200, "{status: 'COMPLETED'}");
        assertThat(west.gain(payer)).isEqualTo(-5_000);
    }

    @Test
    void aMandateKeepsTheAccountThatAgreedWhereverTheAliasLeadsLater() {
        String agreed = south.openAccount();
        String charge = mandate(south, "subscriber", agreed);
        south.api
                .send(
                        "PATCH",
                        OpenWave.REGISTRY + "/identity/subscriber/accounts/" + south.handle,
                        json("{iban: ?}", south.openAccount()))
                .is(200);

        shop.api().post(charge, "{amount: 4000}").is(202);

        eventually(() -> shop.assertBalance(4_000, 0));
        assertThat(List.of(south.gain(agreed), north.gain(merchantIban))).containsExactly(-4_000L, 4_000L);
    }

    @Test
    void liveMoneyGoesOnlyThroughLiveBanksAndToTheMerchantsOwnAccounts() {
        FakeCoreBanking live = bank("live", "OTP");
        String order = "{amount: 1000, currency: 'LYD', destination: {type: 'iban', value: ?}}";
        shop.live().post(SESSIONS, "{amount: 1000, currency: 'LYD'}").isError(403, "DESTINATION_NOT_REGISTERED");
        String liveMerchantIban = registerMerchantAccount("live", live);
        shop.live().post(SESSIONS, order, live.openAccount()).isError(403, "DESTINATION_NOT_REGISTERED");
        Payer payer =
                Payer.of(shop.live().post(SESSIONS, order, liveMerchantIban).is(201));

        payer.step("resolve-payer", "{payer_iban: ?}", north.openAccount()).isError(422, "BANK_NOT_PARTICIPATING");
        payer.step("resolve-payer", "{payer_alias: 'payer'}").isError(404, "ALIAS_NOT_FOUND");
        payer.pay(live.openAccount(), "123456").isError(400, "OTP_INVALID");
        payer.step("confirm", "{otp_code: ?}", FakeCoreBanking.CODE).is(200, "{status: 'COMPLETED'}");

        assertThat(live.gain(liveMerchantIban)).isEqualTo(1_000);
    }

    @Test
    void afterLostLateAndRepeatedAnswersTheBanksBalancesMatchOurLedger() {
        String subscriber = south.openAccount();
        String charge = mandate(south, "stormy", subscriber);
        FakeCoreBanking.Fault[] faults = FakeCoreBanking.Fault.values();

        // An order's amount selects its fault, so every run combines each fault with each kind of order.
        var inquiries = new AtomicInteger();
        clearing.values()
                .forEach(bank -> bank.failing(call -> call.movesMoney()
                        ? faults[call.body().path("amount").asInt() % faults.length]
                        : call.name().equals("transfer-status")
                                ? faults[inquiries.incrementAndGet() % 3]
                                : FakeCoreBanking.Fault.NONE));
        south.callingBack(0);
        Map<String, String> payerOf = new ConcurrentHashMap<>();

        for (int callbacks : List.of(0, 3)) {
            north.callingBack(callbacks);
            concurrently(10, i -> {
                Response session = session(10_000 + i);
                String payer = (i < 5 ? north : south).openAccount();
                Payer.of(session).pay(payer, FakeCoreBanking.CODE);
                return payerOf.put(session.text("/session_id"), payer);
            });
            concurrently(
                    5,
                    i -> payerOf.put(
                            shop.api()
                                    .post(charge, "{amount: ?}", 4_000 + i)
                                    .is(202)
                                    .text("/payment_session_id"),
                            subscriber));
        }
        asTimePasses(() -> assertThat(payerOf.keySet())
                .allSatisfy(id -> assertThat(get(id).text("/status")).isIn("COMPLETED", "FAILED")));
        List<String> paid = payerOf.keySet().stream()
                .filter(id -> get(id).text("/status").equals("COMPLETED"))
                .toList();
        assertThat(paid).as("all but the orders that never arrived").hasSize(24);
        concurrently(
                paid.size(),
                i -> IntStream.range(0, 5)
                        .mapToObj(n -> refund(paid.get(i), 100 + n).is(201))
                        .toList());
        asTimePasses(() -> assertThat(paid)
                .allSatisfy(id -> assertThat(refunds(id).each("/data", "status"))
                        .containsExactly("COMPLETED", "COMPLETED", "COMPLETED", "FAILED", "COMPLETED")));

        Map<String, Long> ours = new HashMap<>();
        payerOf.forEach((id, payer) -> ours.merge(
                payer,
                paid.contains(id) ? get(id).body().path("amount").asLong() - (100 + 102 + 103 + 104) : 0,
                Long::sum));
        ours.forEach((payer, spent) -> assertThat(
                        (payer.startsWith(merchantIban.substring(4, 7), 4) ? north : south).gain(payer))
                .isEqualTo(-spent));
        assertThat(north.gain(merchantIban))
                .isEqualTo(ours.values().stream().mapToLong(Long::longValue).sum());
        shop.assertBalance(north.gain(merchantIban), 0);
    }

    @Test
    void anOrderThatTheDatabaseHeldUpPastItsDeadlineIsNotSent() throws Exception {
        Response session = session(50_000);
        Payer payer = Payer.of(session);
        payer.step("resolve-payer", "{payer_iban: ?}", north.openAccount()).is(200);
        payer.step("select-auth", "{auth_mode: 'OTP'}").is(200);

        try (Connection other = DriverManager.getConnection(gateway.database.url())) {
            other.setAutoCommit(false);
            Schema.texts(other, "select 1 from bank_transfers where merchant_id = '" + shop.id() + "' for update");
            payer.step("confirm", "{otp_code: ?}", FakeCoreBanking.CODE);
        }

        eventually(() -> assertThat(
                        gateway.database.sql("select stage from bank_transfers where merchant_id = ?", shop.id()))
                .containsExactly("failed"));
        assertThat(north.orders()).isEmpty();
    }

    @Test
    void aRightCodeForAnOrderThatIsRefusedIsNotCalledWrong() {
        Response answer = Payer.of(session(50_000)).pay(north.openEmptyAccount(), FakeCoreBanking.CODE);

        assertThat(answer.http().body()).contains("INSUFFICIENT_FUNDS");
    }

    @Test
    void oneSessionsTokenDoesNotOpenAnother() {
        Payer mine = Payer.of(session(1_000));

        mine.api().get(mine.path()).is(200);
        mine.api().get(Payer.of(session(1_000)).path()).is(401);
    }

    private FakeCoreBanking bank(String mode, String authMode) {
        int code = CODES.incrementAndGet();
        return new FakeCoreBanking(gateway, mode, "bank-" + code, Integer.toString(code), authMode, clearing);
    }

    private static void switchOff(FakeCoreBanking bank) {
        gateway.admin
                .send("PATCH", OpenWave.REGISTRY + "/banks/" + bank.handle, json("{active: false}"))
                .is(200);
    }

    private String registerMerchantAccount(String mode, FakeCoreBanking bank) {
        String iban = bank.openAccount();
        gateway.admin
                .send(
                        "PUT",
                        "/admin/v1/merchants/" + shop.id() + "/accounts",
                        json("{?: [{bank: ?, iban: ?, currency: 'LYD'}]}", mode, bank.handle, iban))
                .is(200);
        return iban;
    }

    private static void claim(FakeCoreBanking bank, String handle, String iban) {
        bank.api
                .post(
                        OpenWave.REGISTRY + "/identity/claim",
                        "{npt_handle: ?, iban: ?, customer_display_name: 'Payer', bank_customer_ref: 'c1'}",
                        handle,
                        iban)
                .is(201);
    }

    /** @return the path at which it is charged */
    private String mandate(FakeCoreBanking bank, String alias, String iban) {
        claim(bank, alias, iban);
        String mandates = OpenWave.GATEWAY + "/recurring/mandates";
        Response mandate = shop.api()
                .post(mandates, "{payer_alias: ?, amount_limit: 5000, currency: 'LYD', frequency: 'ON_DEMAND'}", alias)
                .is(201);
        HtmlPage.open(mandate.text("/consent_url"))
                .submit()
                .code(FakeCoreBanking.CODE)
                .shows("are on");
        return mandates + "/" + mandate.text("/mandate_id") + "/charge";
    }

    private Response session(long amount) {
        return shop.api().post(SESSIONS, "{amount: ?, currency: 'LYD'}", amount).is(201);
    }

    private Response get(Response session) {
        return get(session.text("/session_id"));
    }

    private Response get(String id) {
        return shop.api().get(SESSIONS + "/" + id);
    }

    private Response refund(Response session, long amount) {
        return refund(session.text("/session_id"), amount);
    }

    private Response refund(String id, long amount) {
        return shop.api().post(SESSIONS + "/" + id + "/refunds", "{amount: ?}", amount);
    }

    private Response refunds(String id) {
        return shop.api().get(SESSIONS + "/" + id + "/refunds");
    }

    private void asTimePasses(Runnable assertions) {
        eventually(() -> {
            shop.advance(Duration.ofHours(3));
            assertions.run();
        });
    }
}
