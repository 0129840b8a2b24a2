package io.sarraf.ledger;

import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;

/** An account in one tenant's ledger. There is no table of accounts. */
public record Account(@JsonValue String name) {
    /** What the operator holds for the merchant and may pay out. */
    public static final Account MERCHANT_PAYABLE = new Account("merchant_payable");

    /** What rails have paid straight to the merchant. */
    public static final Account MERCHANT_DIRECT = new Account("merchant_direct");

    /** The merchant's money that is set aside for refunds still under way. */
    public static final Account REFUNDS_PENDING = new Account("refunds_pending");

    /** What the operator has earned. */
    public static final Account FEES = new Account("fees");

    /**
     * Money that moved after its operation was marked as failed. It stays here until it is returned or an
     * adjustment places it. It is negative when a payer has received money that no merchant bears.
     */
    public static final Account SUSPENSE = new Account("suspense");

    /** The merchant's money that is set aside while it is disputed. */
    public static final Account DISPUTES = new Account("disputes");

    /** What is on its way out of the operator's bank account. */
    public static final Account PAYOUTS_PENDING = new Account("payouts_pending");

    public static final Account PAID_OUT = new Account("paid_out");

    /** The other side of money that was transferred between the operator and a merchant outside any rail or payout. */
    public static final Account BANK = new Account("bank");

    private static final String VENDOR = "vendor:";
    private static final String VENDOR_REFUNDS_PENDING = "vendor_refunds_pending:";
    private static final String RAIL = "rail:";

    /** @param vendorId null for the merchant itself */
    public static Account payable(@Nullable String vendorId) {
        return vendorId == null ? MERCHANT_PAYABLE : vendor(vendorId);
    }

    /** What the operator holds for a vendor. */
    public static Account vendor(String vendorId) {
        return new Account(VENDOR + vendorId);
    }

    public static Account vendorRefundsPending(String vendorId) {
        return new Account(VENDOR_REFUNDS_PENDING + vendorId);
    }

    /** What a rail has collected from payers, less what it has paid back. */
    public static Account rail(String railAccountId) {
        return new Account(RAIL + railAccountId);
    }

    /** Whether payouts are made from it. */
    public boolean isPayable() {
        return equals(MERCHANT_PAYABLE) || name.startsWith(VENDOR);
    }

    /** Whether its money waits for a refund or a dispute to be decided. */
    public boolean isSetAside() {
        return equals(REFUNDS_PENDING) || equals(DISPUTES) || name.startsWith(VENDOR_REFUNDS_PENDING);
    }

    /** Null unless this is a vendor's payable account. */
    public @Nullable String vendorId() {
        return name.startsWith(VENDOR) ? name.substring(VENDOR.length()) : null;
    }

    /** Null unless this is a rail's account. */
    public @Nullable String railId() {
        return name.startsWith(RAIL) ? name.substring(RAIL.length()) : null;
    }
}
