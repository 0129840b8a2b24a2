package io.sarraf.backoffice.payout;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the operator owes one party, divided into what is held back and what can be paid now.
 *
 * @param vendorId null for the merchant itself
 */
record Payable(@Nullable String vendorId, BigInteger available, Map<HoldReason, BigInteger> heldBack) {
    /** Holds back this much more, or all that is available if that is less. */
    Payable holding(HoldReason reason, BigInteger wanted) {
        BigInteger amount = wanted.min(available);
        if (amount.signum() <= 0) {
            return this;
        }
        Map<HoldReason, BigInteger> more = new TreeMap<>(heldBack);
        more.merge(reason, amount, BigInteger::add);
        return new Payable(vendorId, available.subtract(amount), more);
    }

    Payable holdingAll(HoldReason reason) {
        return holding(reason, available);
    }

    BigInteger held(HoldReason reason) {
        return heldBack.getOrDefault(reason, BigInteger.ZERO);
    }
}
