package io.sarraf.platform.secret;

/** Text that must not reach a log, an event or an error. It masks itself, and JSON cannot write it by accident. */
public final class Secret {
    private final String value;

    public Secret(String value) {
        this.value = value;
    }

    public String reveal() {
        return value;
    }

    @Override
    public String toString() {
        return "[secret]";
    }
}
