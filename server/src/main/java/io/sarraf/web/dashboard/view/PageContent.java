package io.sarraf.web.dashboard.view;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The title and blocks of a page, without the layout and the menu. */
public record PageContent(String title, List<Block> blocks) {
    public static PageContent of(String title, @Nullable Block... blocks) {
        return new PageContent(title, Stream.of(blocks).filter(Objects::nonNull).toList());
    }

    public Stream<Form> forms() {
        return blocks.stream().flatMap(block -> switch (block) {
            case Form form -> Stream.of(form);
            case Block.Actions actions -> actions.forms().stream();
            case Table table -> table.rows().stream().flatMap(row -> row.forms().stream());
            default -> Stream.empty();
        });
    }

    public PageContent startingWith(Block... first) {
        return new PageContent(
                title, Stream.concat(Stream.of(first), blocks.stream()).toList());
    }
}
