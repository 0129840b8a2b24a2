package io.sarraf.platform.error;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A request that was refused and changed nothing. Its message is shown to the caller, so it never quotes a secret. */
public final class Rejection extends RuntimeException {
    public enum Kind {
        INVALID,
        UNAUTHENTICATED,
        DECLINED,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        IN_PROGRESS,
        TOO_LARGE,
        RATE_LIMITED,
        FAULT,
        UNAVAILABLE
    }

    private final Kind kind;
    private final String code;
    private final @Nullable String param;

    public Rejection(Kind kind, String code, String message, @Nullable String param) {
        super(message, null, false, false);
        this.kind = kind;
        this.code = code;
        this.param = param;
    }

    public Rejection(Kind kind, String code, String message) {
        this(kind, code, message, null);
    }

    /** @param problem finishes a sentence that starts with the parameter's name */
    public static Rejection invalid(String param, String problem) {
        return new Rejection(Kind.INVALID, "invalid_parameter", param + " " + problem + ".", param);
    }

    public static Rejection notFound(String what) {
        return new Rejection(Kind.NOT_FOUND, "not_found", "There is no such " + what + ".");
    }

    /** For an object that a request names in a field. */
    public static Rejection notFound(String what, String param) {
        return new Rejection(Kind.NOT_FOUND, "not_found", "There is no such " + what + ".", param);
    }

    public static Rejection conflict(String code, String message) {
        return new Rejection(Kind.CONFLICT, code, message);
    }

    public static Rejection unavailable(String message) {
        return new Rejection(Kind.UNAVAILABLE, "unavailable", message);
    }

    public Kind kind() {
        return kind;
    }

    public String code() {
        return code;
    }

    public @Nullable String param() {
        return param;
    }

    /** Whether the very same request may succeed later. */
    public boolean retryable() {
        return kind == Kind.IN_PROGRESS || kind == Kind.RATE_LIMITED || kind == Kind.UNAVAILABLE;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
