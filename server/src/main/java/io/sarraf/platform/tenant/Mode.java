package io.sarraf.platform.tenant;

/** Test and live never meet: each has its own keys, secrets, rails and books. */
public enum Mode {
    TEST,
    LIVE;

    public static Mode of(boolean livemode) {
        return livemode ? LIVE : TEST;
    }
}
