package io.sarraf.backoffice;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.app.Node;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.testing.Api;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OverdraftTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop("{overdraft_limit: {MAD: 2500}}");

    @AfterEach
    void theAuditIsClean() {
        gateway.assertAuditIsClean(shop);
    }

    @Test
    void refundsAtOnceOnTwoNodesStopAtTheLimit() {
        List<String> ids = IntStream.range(0, 12)
                .mapToObj(each -> shop.pay("{amount: 1000}").id())
                .toList();
        shop.payOut(gateway.admin, "MAD").is(201);

        try (Node second = gateway.anotherNode()) {
            List<Api> nodes =
                    List.of(shop.api(), new Api(second.baseUrl(), shop.api().key()));
            List<Response> refunds = concurrently(
                    ids.size(), each -> nodes.get(each % 2).post(Shop.PAYMENTS + "/" + ids.get(each) + "/refunds"));

            assertThat(refunds)
                    .filteredOn(refund -> refund.status() != 201)
                    .hasSize(10)
                    .allSatisfy(refund -> refund.isError(409, "insufficient_balance"));
        }
        shop.assertBalance(-2000, -2000);
        shop.funds(gateway.admin).is(200, "{data: [{debts: [{amount: 2000}], shortfalls: [{amount: 2000}]}]}");
    }

    @Test
    void refundsThatWaitForABatchHoldNoConnection() throws Exception {
        shop.change(gateway.admin, "{overdraft_limit: {TND: 0}}").is(200);
        List<String> ids = IntStream.range(0, 40)
                .mapToObj(each -> shop.pay("{currency: 'TND'}").id())
                .toList();
        List<Future<Response>> refunds;

        // This session holds the lock of a batch that takes a long time.
        try (Connection batch = DriverManager.getConnection(gateway.database.url());
                Statement statement = batch.createStatement()) {
            statement.execute("select pg_advisory_lock(hashtextextended('payouts " + Mode.TEST + "TND', 0))");
            refunds = ids.stream()
                    .map(id -> Testing.inBackground(() -> shop.refund(id, "{}")))
                    .toList();

            IntStream.range(0, 5).forEach(each -> shop.pay().is(201, "{status: 'captured'}"));
            assertThat(refunds)
                    .noneMatch(refund -> refund.isDone() && refund.resultNow().status() == 201);
        }

        for (int each = 0; each < ids.size(); each++) {
            Response refund = refunds.get(each).get();
            // On a very slow machine, the wait may have ended first.
            (refund.status() == 503 ? shop.refund(ids.get(each), "{}") : refund).is(201);
        }
    }

    @Test
    void aRefusedRefundCanBeSentAgainUnderItsKeyAndThenIsReplayed() {
        String refunds = Shop.PAYMENTS + "/" + shop.pay().id() + "/refunds";
        shop.payOut(gateway.admin, "MAD").is(201);
        Api keyed = shop.api().idempotent("refund-1");
        keyed.post(refunds, "{amount: 2501}").isError(409, "insufficient_balance");

        shop.adjust(gateway.admin, "{amount: 1}").is(201);

        String id = keyed.post(refunds, "{amount: 2501}").is(201).id();
        keyed.post(refunds, "{amount: 2501}").is(201, "{id: ?}", id);
        shop.assertBalance(-2500, -2500);
    }

    @Test
    void aRefundCannotOverdrawThroughAVendor() {
        String vendor = shop.api()
                .post("/v1/vendors", "{name: 'Fez', iban: 'LY33034002000000088800002'}")
                .id();
        String id = shop.pay("{splits: [{vendor: ?, amount: 9000}]}", vendor).id();
        shop.payOut(gateway.admin, "MAD").is(201);

        shop.refund(id, "{}").isError(409, "insufficient_balance");
    }

    @Test
    void aReturnedFeeCountsAndAKeptFeeDoesNot() {
        shop.change(gateway.admin, "{overdraft_limit: {MAD: 0}, fees: {percent_bps: 100, returned_on_refund: true}}");
        shop.refund(shop.pay().id(), "{}").is(201);

        shop.change(gateway.admin, "{fees: {percent_bps: 100}}");
        shop.refund(shop.pay().id(), "{}").isError(409, "insufficient_balance");
    }

    @Test
    void thereIsNoLimitInAnotherCurrencyOrOnMoneyThatTheMerchantWasPaidDirectly() {
        shop.change(gateway.admin, "{overdraft_limit: {PLN: 0}}");
        String direct = shop.pay(
                        "{currency: ?, reference: ?}", FakeBankRail.PAYS_MERCHANT, gateway.bank.order().reference)
                .id();
        String other = shop.pay().id();
        shop.payOut(gateway.admin, "MAD").is(201);

        shop.refund(direct, "{}").is(201);
        shop.refund(other, "{}").is(201);
    }
}
