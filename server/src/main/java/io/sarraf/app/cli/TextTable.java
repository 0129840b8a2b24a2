package io.sarraf.app.cli;

import io.sarraf.platform.text.Text;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text in columns, for people. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    /** @param headings none for a list of names and values */
    TextTable(String... headings) {
        if (headings.length > 0) {
            rows.add(List.of(headings));
        }
    }

    static <T> TextTable of(List<T> items, BiConsumer<TextTable, T> addRow, String... headings) {
        var table = new TextTable(headings);
        items.forEach(item -> addRow.accept(table, item));
        return table;
    }

    /** Has no headings either if there are no items, so that {@link #sections} leaves it out. */
    static <T> TextTable unlessEmpty(List<T> items, BiConsumer<TextTable, T> addRow, String... headings) {
        return items.isEmpty() ? new TextTable() : of(items, addRow, headings);
    }

    /** Joins the parts that are not empty, with a blank line between them. */
    static String sections(Stream<?> parts) {
        return parts.map(Object::toString)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(System.lineSeparator().repeat(2)));
    }

    /** Removes control characters. Text such as a description comes from others, and must not control the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]", " ");
    }

    TextTable row(@Nullable Object... cells) {
        rows.add(Arrays.stream(cells).map(TextTable::text).toList());
        return this;
    }

    /** Adds a row with a name and a value, unless the value is null. */
    TextTable field(String name, @Nullable Object value) {
        return value == null ? this : row(name, value);
    }

    @Override
    public String toString() {
        int[] widths = IntStream.range(0, rows.isEmpty() ? 0 : rows.getFirst().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> Text.length(row.get(column)))
                        .max()
                        .orElseThrow())
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column) + " ".repeat(widths[column] - Text.length(row.get(column))))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining(System.lineSeparator()));
    }

    static String text(@Nullable Object cell) {
        return switch (cell) {
            case null -> "-";
            case Instant time -> time.truncatedTo(ChronoUnit.SECONDS).toString();
            case Enum<?> constant -> constant.toString().toLowerCase(Locale.ROOT);
            case Collection<?> items -> items.stream().map(TextTable::text).collect(Collectors.joining(","));
            default -> printable(cell.toString());
        };
    }
}
