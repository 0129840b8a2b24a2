package io.sarraf.platform.error;

/** A problem that the operator must fix. Only its message is printed, with no stack trace. */
public final class StartupFailure extends RuntimeException {
    public StartupFailure(String message) {
        super(message);
    }

    public StartupFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
