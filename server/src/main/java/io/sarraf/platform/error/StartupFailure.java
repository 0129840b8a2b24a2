package io.sarraf.platform.error;

/** Something that the operator must put right. It is printed as its message alone, with no stack trace. */
public final class StartupFailure extends RuntimeException {
    public StartupFailure(String message) {
        super(message);
    }

    public StartupFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
