package io.sarraf.platform.tenant;

/** Test or live. Each mode has its own keys, secrets, rails and ledger. */
public enum Mode {
    TEST,
    LIVE;

    public static Mode of(boolean livemode) {
        return livemode ? LIVE : TEST;
    }
}
