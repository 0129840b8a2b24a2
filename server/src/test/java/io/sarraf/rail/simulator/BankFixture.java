package io.sarraf.rail.simulator;

import static io.sarraf.testing.Testing.json;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.testing.FakeCoreBanking;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A payer at one bank, and a merchant at another. */
final class BankFixture extends RailFixture {
    private static final AtomicInteger CODES = new AtomicInteger(100);

    private final BankSimulator banks;

    private static final class BankSimulator extends RailSimulator {
        private final Map<String, FakeCoreBanking> clearing = new ConcurrentHashMap<>();
        private final FakeCoreBanking payers;
        private final FakeCoreBanking merchants;
        private final String account;
        private final String empty;
        private final Queue<Fault> planned = new ConcurrentLinkedQueue<>();

        BankSimulator(TestGateway gateway) {
            payers = bank(gateway);
            merchants = bank(gateway);
            account = payers.openAccount();
            empty = payers.openEmptyAccount();
            clearing.values()
                    .forEach(bank -> bank.failing(call -> switch (call.movesMoney()
                            ? requireNonNullElse(planned.poll(), Fault.NONE)
                            : Fault.NONE) {
                        case LOSE_REQUEST -> FakeCoreBanking.Fault.REQUEST_LOST;
                        case LOSE_ANSWER -> FakeCoreBanking.Fault.ANSWER_LOST;
                        case LATE_ANSWER -> FakeCoreBanking.Fault.ANSWER_LATE;
                        case REPEAT_ANSWER -> {
                            clearing.values().forEach(each -> each.callingBack(3));
                            yield FakeCoreBanking.Fault.NONE;
                        }
                        default -> FakeCoreBanking.Fault.NONE;
                    }));
        }

        @Override
        public void next(Fault... inOrder) {
            planned.addAll(List.of(inOrder));
        }

        @Override
        public void answering(Function<JsonNode, byte[]> writer) {
            clearing.values().forEach(bank -> bank.answering(writer));
        }

        @Override
        public boolean hasFaultsLeft() {
            return !planned.isEmpty();
        }

        @Override
        public long taken() {
            return -payers.gain(account);
        }

        @Override
        public int debits() {
            return payers.orders().size();
        }

        @Override
        public void close() {
            clearing.values().forEach(FakeCoreBanking::close);
        }

        private FakeCoreBanking bank(TestGateway gateway) {
            int code = CODES.incrementAndGet();
            return new FakeCoreBanking(gateway, "test", "bank" + code, Integer.toString(code), "OTP", clearing);
        }
    }

    BankFixture(TestGateway gateway, Shop shop) {
        super(shop, new BankSimulator(gateway));
        banks = (BankSimulator) simulator;
        gateway.admin
                .send(
                        "PUT",
                        "/admin/v1/merchants/" + shop.id() + "/accounts",
                        json(
                                "{test: [{bank: ?, iban: ?, currency: 'LYD'}]}",
                                banks.merchants.handle,
                                banks.merchants.openAccount()))
                .is(200);
    }

    @Override
    public String pay(String changes, int copies) {
        return payByAccount(
                shop,
                banks.payers.handle,
                banks.planned.peek() == RailSimulator.Fault.DECLINE ? banks.empty : banks.account,
                FakeCoreBanking.CODE,
                changes,
                copies);
    }
}
