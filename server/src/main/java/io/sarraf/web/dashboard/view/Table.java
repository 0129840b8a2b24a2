package io.sarraf.web.dashboard.view;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** @param more the URL of the next page */
public record Table(
        String title,
        List<String> headings,
        List<Row> rows,
        String whenEmpty,
        @Nullable String more) implements Block {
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

    public boolean isNumeric(int column) {
        return rows.stream()
                .anyMatch(row -> "number".equals(row.cells().get(column).style()));
    }
}
