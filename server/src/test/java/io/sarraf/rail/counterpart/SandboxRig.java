package io.sarraf.rail.counterpart;

import io.sarraf.testing.Shop;
import java.util.concurrent.atomic.AtomicReference;

/** The sandbox is in the gateway's own process and keeps no books for cards. Its test cards stand for the faults, and their documented results for its books. */
final class SandboxRig extends Rig {
    SandboxRig(Shop shop) {
        super(shop, new Counterpart() {});
    }

    @Override
    public String pay(String changes, int copies) {
        var number = new AtomicReference<>("4000000000006819");
        far.suffering(fault -> {
            number.set(
                    fault == Counterpart.Fault.DECLINE
                            ? "4000000000009995"
                            : fault == Counterpart.Fault.LOSE_ANSWER ? "4000000000006801" : Shop.APPROVED);
            far.debits.incrementAndGet();
            return (changes.contains("manual") ? far.held : far.taken)
                    .addAndGet(fault == Counterpart.Fault.DECLINE ? 0 : AMOUNT);
        });
        return payByCard(shop, number.get(), changes, copies);
    }
}
