package io.sarraf.ledger;

import com.fasterxml.jackson.annotation.JsonValue;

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
     * Money that moved after its operation was marked as failed. It stays here until it is returned or the operator
     * resolves the case.
     */
    public static final Account SUSPENSE = new Account("suspense");

    /** The merchant's money that is set aside while it is disputed. */
    public static final Account DISPUTES = new Account("disputes");

    /** What is on its way out of the operator's bank account. */
    public static final Account PAYOUTS_PENDING = new Account("payouts_pending");

    public static final Account PAID_OUT = new Account("paid_out");

    /** What the operator holds for a vendor. */
    public static Account vendor(String vendorId) {
        return new Account("vendor:" + vendorId);
    }

    public static Account vendorRefundsPending(String vendorId) {
        return new Account("vendor_refunds_pending:" + vendorId);
    }

    /** What a rail has collected from payers, less what it has paid back. */
    public static Account rail(String railAccountId) {
        return new Account("rail:" + railAccountId);
    }
}
