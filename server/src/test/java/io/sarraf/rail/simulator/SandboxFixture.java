package io.sarraf.rail.simulator;

import io.sarraf.testing.Shop;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The sandbox runs inside the gateway and keeps no records for cards. So this fixture picks a test card for each fault,
 * and computes the simulator's totals from that card's documented result.
 */
final class SandboxFixture extends RailFixture {
    SandboxFixture(Shop shop) {
        super(shop, new RailSimulator() {});
    }

    @Override
    public String pay(String changes, int copies) {
        var number = new AtomicReference<>("4000000000006819");
        simulator.withNextFault(fault -> {
            number.set(
                    fault == RailSimulator.Fault.DECLINE
                            ? "4000000000009995"
                            : fault == RailSimulator.Fault.LOSE_ANSWER ? "4000000000006801" : Shop.APPROVED);
            simulator.debits.incrementAndGet();
            return (changes.contains("manual") ? simulator.held : simulator.taken)
                    .addAndGet(fault == RailSimulator.Fault.DECLINE ? 0 : AMOUNT);
        });
        return payByCard(shop, number.get(), changes, copies);
    }
}
