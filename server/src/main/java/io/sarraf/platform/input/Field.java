package io.sarraf.platform.input;

import io.sarraf.platform.error.Rejection;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A value that a request may have given. Null counts as not given. */
public record Field<T>(String param, Optional<T> value) {
    public T required() {
        return value.orElseThrow(
                () -> new Rejection(Rejection.Kind.INVALID, "missing_parameter", param + " is required.", param));
    }

    public @Nullable T orNull() {
        return value.orElse(null);
    }

    public T or(T fallback) {
        return value.orElse(fallback);
    }

    /** For a value with two names. This field is used if both are given, and is named in the error if neither is. */
    public Field<T> orField(Field<T> other) {
        return value.isPresent() || other.value.isEmpty() ? this : other;
    }

    public <R> Field<R> map(Function<T, R> convert) {
        return new Field<>(param, value.map(convert));
    }

    /** @param problem finishes a sentence that starts with the parameter's name */
    public <R> Field<R> parse(Function<T, Optional<R>> parser, String problem) {
        return map(given -> parser.apply(given).orElseThrow(() -> Rejection.invalid(param, problem)));
    }

    public Field<T> check(Predicate<T> rule, String problem) {
        return parse(given -> Optional.of(given).filter(rule), problem);
    }
}
