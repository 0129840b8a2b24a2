package io.sarraf.web.dashboard.view;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** @param more the address of the next page */
public record Table(
        String title,
        List<String> headings,
        List<Line> lines,
        String whenEmpty,
        @Nullable String more) implements Block {
    public record Line(List<Cell> cells, List<Prompt> prompts) {
        /** @param parts values, and the prompts that belong to this row */
        public static Line of(@Nullable Object... parts) {
            return new Line(
                    Stream.of(parts)
                            .filter(part -> part != null && !(part instanceof Prompt))
                            .map(Cell::of)
                            .toList(),
                    Stream.of(parts)
                            .filter(Prompt.class::isInstance)
                            .map(Prompt.class::cast)
                            .toList());
        }
    }

    public boolean isNumeric(int column) {
        return lines.stream()
                .anyMatch(line -> "number".equals(line.cells().get(column).style()));
    }
}
