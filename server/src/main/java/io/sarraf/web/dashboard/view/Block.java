package io.sarraf.web.dashboard.view;

import io.sarraf.web.page.QrImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One part of a page. */
public sealed interface Block
        permits Block.Facts,
                Block.Figures,
                Block.Notice,
                Block.Picture,
                Block.Progress,
                Block.Links,
                Block.Actions,
                Table,
                Chart,
                Form {
    record Facts(@Nullable String title, Map<String, Cell> facts) implements Block {
        /** @param namesAndValues a name, then its value; an empty value is left out */
        public static Facts of(@Nullable String title, @Nullable Object... namesAndValues) {
            Map<String, Cell> facts = new LinkedHashMap<>();
            for (int i = 0; i < namesAndValues.length; i += 2) {
                facts.put(String.valueOf(namesAndValues[i]), Cell.of(namesAndValues[i + 1]));
            }
            facts.values().removeIf(cell -> cell.text().isEmpty());
            return new Facts(title, facts);
        }
    }

    /** A few key figures, shown in large type. */
    record Figures(Facts figures) implements Block {}

    record Notice(String text, boolean warning) implements Block {}

    record Picture(QrImage code, String label) implements Block {}

    /** A progress bar. A page that has one reloads itself. */
    record Progress(String label, long done, long total) implements Block {}

    /** @param current the text of the selected link */
    record Links(String label, List<Cell> links, @Nullable String current) implements Block {}

    /** A row of buttons, each of which opens its form. */
    record Actions(List<Form> forms) implements Block {
        public static Actions of(@Nullable Form... forms) {
            return new Actions(Stream.of(forms).filter(Objects::nonNull).toList());
        }
    }
}
