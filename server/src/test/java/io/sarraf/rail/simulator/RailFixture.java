package io.sarraf.rail.simulator;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.rail.simulator.RailSimulator.Fault;
import io.sarraf.testing.Api;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A merchant on one rail, a payer, and the rail's simulator. To run the contract tests on a new rail, add a
 * {@link Kind}.
 */
public abstract class RailFixture implements AutoCloseable {
    public static final long AMOUNT = 9000;

    /**
     * The rail timeout for a test in which nothing should time out. The next one is for a test that expects a timeout.
     */
    public static final int LONG_TIMEOUT_MS = 60_000;

    public static final int SHORT_TIMEOUT_MS = 3_000;

    public final Shop shop;
    public final RailSimulator simulator;

    public enum Kind {
        SANDBOX,
        BANK,
        ISO8583,
        STRIPE,
        ONEPAY;

        public boolean holds() {
            return this != BANK && this != ONEPAY;
        }

        public boolean refunds() {
            return this != ONEPAY;
        }

        /** The faults that this rail's transport allows. For example, an HTTP answer cannot arrive twice. */
        public Stream<Fault> faults() {
            return Stream.concat(
                    Stream.of(Fault.LOSE_REQUEST, Fault.LOSE_ANSWER),
                    switch (this) {
                        case SANDBOX -> Stream.empty();
                        case BANK -> Stream.of(Fault.LATE_ANSWER, Fault.REPEAT_ANSWER);
                        case ISO8583 -> Stream.of(Fault.LATE_ANSWER, Fault.LATE_REQUEST, Fault.REPEAT_ANSWER);
                        case STRIPE, ONEPAY -> Stream.of(Fault.LATE_ANSWER, Fault.LATE_REQUEST);
                    });
        }

        public RailFixture on(TestGateway gateway, int timeoutMs) {
            Shop shop = gateway.newShop();
            return switch (this) {
                case SANDBOX -> new SandboxFixture(shop);
                case BANK -> new BankFixture(gateway, shop);
                case ISO8583 -> {
                    var host = new FakeIsoHost();
                    yield cards(connect(gateway, shop, "iso8583", host.config(timeoutMs)), host);
                }
                case STRIPE -> {
                    var stripe = new FakeStripe();
                    yield cards(connect(gateway, shop, "stripe", stripe.config(timeoutMs)), stripe);
                }
                case ONEPAY -> {
                    var onePay = new FakeOnePay();
                    yield new RailFixture(connect(gateway, shop, "onepay", onePay.config(timeoutMs)), onePay) {
                        @Override
                        public String pay(String changes, int copies) {
                            return payByAccount(shop, "ALP", "12345678", FakeOnePay.CODE, changes, copies);
                        }

                        @Override
                        public void letTimePass() {
                            onePay.expire();
                            super.letTimePass();
                        }
                    };
                }
            };
        }
    }

    RailFixture(Shop shop, RailSimulator simulator) {
        this.shop = shop;
        this.simulator = simulator;
    }

    /** Adds a test rail with these settings, and gives it as the API does. */
    public static Response add(TestGateway gateway, Shop shop, String type, ObjectNode config, String settings) {
        return gateway.admin
                .post(
                        "/admin/v1/merchants/" + shop.id() + "/rails",
                        json("{type: ?, mode: 'test', config: ?}", type, config).<JsonNode>setAll(json(settings)))
                .is(201);
    }

    /**
     * Pays {@link #AMOUNT} as far as the payer can.
     *
     * @param copies how often the request that moves the money is sent, all at once
     * @return the payment's id
     */
    public abstract String pay(String changes, int copies);

    public String pay() {
        return pay("{}", 1);
    }

    public void letTimePass() {
        shop.advance(Duration.ofMinutes(1));
    }

    public long balance() {
        return shop.api().get("/v1/balance").body().at("/data/0/amount").asLong();
    }

    @Override
    public void close() {
        simulator.close();
        assertThat(simulator.complaints).isEmpty();
    }

    static String payByCard(Shop shop, String number, String changes, int copies) {
        Api api = shop.api().idempotent(UUID.randomUUID().toString());
        return concurrently(
                        copies,
                        copy -> api.post(
                                Shop.PAYMENTS, Shop.payment(number, changes).put("currency", "KWD")))
                .stream()
                .filter(answer -> answer.status() == 201)
                .findFirst()
                .orElseThrow()
                .id();
    }

    static String payByAccount(Shop shop, String bank, String account, String code, String changes, int copies) {
        Response payment = shop.api()
                .post(
                        Shop.PAYMENTS,
                        json("{amount: ?, currency: 'LYD', payment_method: {type: 'bank_account'}}", AMOUNT)
                                .<JsonNode>setAll(json(changes)))
                .is(201);
        HtmlPage form = HtmlPage.checkout(payment).account(bank, account);
        if (shop.get(payment.id()).text("/status").equals("requires_action")) {
            concurrently(copies, copy -> form.code(code));
        }
        return payment.id();
    }

    private static Shop connect(TestGateway gateway, Shop shop, String type, ObjectNode config) {
        add(gateway, shop, type, config, "{}");
        return shop;
    }

    private static RailFixture cards(Shop merchant, RailSimulator acquirer) {
        return new RailFixture(merchant, acquirer) {
            @Override
            public String pay(String changes, int copies) {
                return payByCard(shop, Shop.APPROVED, changes, copies);
            }
        };
    }
}
