package io.sarraf.simulation;

import io.sarraf.merchant.Fee;
import io.sarraf.payment.core.BackOfficeCases;
import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.core.Samples;
import io.sarraf.payment.core.Split;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Route;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** One payment's database, its banks, the network to them, and the true time. */
final class SimulatedEnvironment {
    final RandomGenerator random;
    final TaskScheduler tasks = new TaskScheduler();
    final Network network;
    final SimulatedDatabase database;
    final Map<String, ModelBank> banks = new LinkedHashMap<>();
    final Set<String> casesReached = new TreeSet<>();

    /** Whether every request reaches its bank before its deadline or never, and all clocks are right. */
    final boolean punctual;

    Instant now = Instant.parse("2027-01-31T00:00:00Z");

    /** Once set, nothing fails any more. */
    boolean faultsStopped;

    private final Consumer<String> trace;

    /** @param trace null to keep none */
    SimulatedEnvironment(long seed, Consumer<String> trace) {
        this.random = new SplittableRandom(seed);
        this.trace = trace;
        network = new Network(random);
        punctual = random.nextBoolean();
        for (String name : List.of("first", "second")) {
            boolean reverses = random.nextInt(4) > 0;
            var capabilities = new Capabilities(
                    10_000,
                    random.nextInt(3) == 0,
                    random.nextInt(3) == 0 ? 86_400 : 0,
                    reverses,
                    random.nextInt(8) > 0,
                    true,
                    reverses && random.nextBoolean());
            banks.put(
                    name,
                    new ModelBank(new Route(name, pick(List.of(Route.SettlesTo.values())), capabilities), random));
        }
        PaymentTerms terms = Samples.terms(
                random.nextBoolean() ? random.nextLong(1, 100) : random.nextLong(1, Amounts.MAX),
                pick(List.of(PaymentTerms.CaptureMethod.values())),
                random.nextInt(4) == 0 ? (Long) random.nextLong(120) : null,
                new Fee(random.nextInt(1_000), random.nextLong(3), random.nextBoolean()),
                pick(List.of(CheckoutOptions.Start.MERCHANT, CheckoutOptions.Start.CHECKOUT)),
                IntStream.range(0, random.nextInt(3))
                        .mapToObj(i -> new Split("ven_" + i, null, random.nextInt(1, 5_001)))
                        .toList());
        database = new SimulatedDatabase(new Payment(
                new Tenant("mer_1", Mode.TEST),
                "pay_1",
                0,
                terms,
                PaymentStatus.PENDING,
                List.of(),
                BackOfficeCases.NONE,
                null,
                0,
                now));
    }

    ModelBank bankOf(Operation operation) {
        return banks.get(operation.route().account());
    }

    boolean injectsFault(int oneIn) {
        return !faultsStopped && random.nextInt(oneIn) == 0;
    }

    <T> T pick(List<T> from) {
        return from.get(random.nextInt(from.size()));
    }

    void note(Supplier<String> what) {
        if (trace != null) {
            trace.accept(now + " " + what.get());
        }
    }
}
