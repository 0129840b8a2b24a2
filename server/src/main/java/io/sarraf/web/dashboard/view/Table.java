package io.sarraf.web.dashboard.view;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * @param more the URL of the next page
 * @param explanation shown under the title
 */
public record Table(
        String title,
        List<String> headings,
        List<Row> rows,
        String whenEmpty,
        @Nullable String more,
        @Nullable String explanation)
        implements Block {
    public Table(String title, List<String> headings, List<Row> rows, String whenEmpty, @Nullable String more) {
        this(title, headings, rows, whenEmpty, more, null);
    }

    public record Row(List<Cell> cells, List<Form> forms) {
        /** @param parts the row's values and forms */
        public static Row of(@Nullable Object... parts) {
            return new Row(
                    Stream.of(parts)
                            .filter(part -> part != null && !(part instanceof Form))
                            .map(Cell::of)
                            .toList(),
                    Stream.of(parts)
                            .filter(Form.class::isInstance)
                            .map(Form.class::cast)
                            .toList());
        }
    }

    public Table withExplanation(String text) {
        return new Table(title, headings, rows, whenEmpty, more, text);
    }

    /** Returns null if there are no rows, so that the page leaves the table out. */
    public @Nullable Table unlessEmpty() {
        return rows.isEmpty() ? null : this;
    }

    public boolean isNumeric(int column) {
        return rows.stream()
                .anyMatch(row -> "number".equals(row.cells().get(column).style()));
    }
}
