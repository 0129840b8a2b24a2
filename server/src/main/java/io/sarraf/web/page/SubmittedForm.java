package io.sarraf.web.page;

import io.sarraf.web.http.Query;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A submitted form with its errors, so that it can be shown again. */
public final class SubmittedForm {
    private final Query values;
    private final Map<String, String> errors = new LinkedHashMap<>();

    SubmittedForm(Query values) {
        this.values = values;
    }

    public static SubmittedForm empty() {
        return new SubmittedForm(new Query(null));
    }

    public String value(String name) {
        return values.text(name).or("");
    }

    /** @param error the message key of the error to show if the parser returns empty */
    public <T> Optional<T> read(String name, Function<String, Optional<T>> parser, String error) {
        Optional<T> parsed = parser.apply(value(name));
        if (parsed.isEmpty()) {
            errors.putIfAbsent(name, error);
        }
        return parsed;
    }

    public @Nullable String error(String name) {
        return errors.get(name);
    }

    public boolean isFirstError(String name) {
        return errors.keySet().stream().findFirst().filter(name::equals).isPresent();
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }
}
