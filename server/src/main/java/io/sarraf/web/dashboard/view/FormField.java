package io.sarraf.web.dashboard.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One field of a form, and how its text becomes the API's JSON.
 *
 * @param name the field's name in the API, with dots for nesting
 * @param currency the currency of an amount; null if it comes from the form's {@code currency} field
 */
public record FormField(
        String name,
        String label,
        Kind kind,
        String value,
        boolean required,
        Map<String, String> choices,
        @Nullable String hint,
        @Nullable String currency) {
    public enum Kind {
        TEXT,
        EMAIL,
        PASSWORD,
        NEW_PASSWORD,
        SECRET,
        CODE,
        DATE,
        LONG_TEXT,
        NUMBER,
        PERCENT,
        MONEY,
        AMOUNTS,
        WORDS,
        JSON,
        CHOICE,
        YES_OR_NO,
        FILE,
        PICTURE
    }

    public static FormField of(Kind kind, String name, String label) {
        return new FormField(name, label, kind, "", false, Map.of(), null, null);
    }

    public static FormField text(String name, String label) {
        return of(Kind.TEXT, name, label);
    }

    public static FormField money(String name, String label, @Nullable String currency) {
        return new FormField(
                name,
                label + (currency == null ? "" : " in " + currency),
                Kind.MONEY,
                "",
                false,
                Map.of(),
                null,
                currency);
    }

    /** @param options the API's values; an empty one means that nothing is chosen */
    public static FormField choice(String name, String label, String... options) {
        Map<String, String> choices = new LinkedHashMap<>();
        Stream.of(options).forEach(value -> choices.put(value, value.isEmpty() ? "Any" : Cell.label(value)));
        return choice(name, label, choices);
    }

    public static FormField choice(String name, String label, Map<String, String> choices) {
        return new FormField(name, label, Kind.CHOICE, "", false, choices, null, null);
    }

    /** A required choice that starts with nothing chosen, so that nobody sends a default by mistake. */
    public static FormField choose(String name, String label, String... valuesAndTexts) {
        Map<String, String> choices = new LinkedHashMap<>(Map.of("", "Choose"));
        for (int i = 0; i < valuesAndTexts.length; i += 2) {
            choices.put(valuesAndTexts[i], valuesAndTexts[i + 1]);
        }
        return choice(name, label, choices).asRequired();
    }

    public FormField asRequired() {
        return new FormField(name, label, kind, value, true, choices, hint, currency);
    }

    public FormField withValue(Object given) {
        return new FormField(name, label, kind, given.toString(), required, choices, hint, currency);
    }

    public FormField hint(String text) {
        return new FormField(name, label, kind, value, required, choices, text, currency);
    }

    /** Whether what was typed may be shown again after a mistake. */
    public boolean mayBeShownAgain() {
        return !Set.of(Kind.PASSWORD, Kind.NEW_PASSWORD, Kind.SECRET, Kind.CODE).contains(kind) && !isFile();
    }

    public boolean isFile() {
        return kind == Kind.FILE || kind == Kind.PICTURE;
    }

    public String inputType() {
        return switch (kind) {
            case EMAIL -> "email";
            case PASSWORD, NEW_PASSWORD, SECRET -> "password";
            case DATE -> "date";
            case FILE, PICTURE -> "file";
            default -> "text";
        };
    }

    public String autocomplete() {
        return switch (kind) {
            case EMAIL -> "email";
            case PASSWORD -> "current-password";
            case NEW_PASSWORD -> "new-password";
            case CODE -> "one-time-code";
            default -> "off";
        };
    }

    public @Nullable String inputMode() {
        return kind == Kind.MONEY || kind == Kind.PERCENT ? "decimal" : kind == Kind.CODE ? "numeric" : null;
    }
}
