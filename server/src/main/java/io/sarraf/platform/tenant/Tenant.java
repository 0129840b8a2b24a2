package io.sarraf.platform.tenant;

/** One merchant in one mode. Every stored object belongs to a tenant, and every query names one. */
public record Tenant(String merchantId, Mode mode) {
    /** Owns what belongs to no merchant: admin keys and the idempotency keys sent with them. */
    public static final Tenant OPERATOR = operator(Mode.LIVE);

    /** The tenant that owns the identity registry's tables in this mode. */
    public static Tenant operator(Mode mode) {
        return new Tenant("operator", mode);
    }

    public boolean isOperator() {
        return merchantId.equals(OPERATOR.merchantId());
    }

    public boolean livemode() {
        return mode == Mode.LIVE;
    }

    /** Encrypted values are bound to this text, so it is part of the stored format. */
    @Override
    public String toString() {
        return merchantId + (livemode() ? "/live" : "/test");
    }
}
