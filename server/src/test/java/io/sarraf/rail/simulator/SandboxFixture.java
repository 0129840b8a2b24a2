package io.sarraf.rail.simulator;

import io.sarraf.testing.Shop;
import java.util.concurrent.atomic.AtomicReference;

/** The sandbox is in the gateway's own process and keeps no books for cards. Its test cards stand for the faults, and their documented results for its books. */
final class SandboxFixture extends RailFixture {
    SandboxFixture(Shop shop) {
        super(shop, new RailSimulator() {});
    }

    @Override
    public String pay(String changes, int copies) {
        var number = new AtomicReference<>("4000000000006819");
        simulator.suffering(fault -> {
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
