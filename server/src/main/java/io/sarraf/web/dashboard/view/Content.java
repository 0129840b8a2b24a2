package io.sarraf.web.dashboard.view;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a page has to say, apart from its frame. */
public record Content(String title, List<Block> blocks) {
    public static Content of(String title, @Nullable Block... blocks) {
        return new Content(title, Stream.of(blocks).filter(Objects::nonNull).toList());
    }

    public Stream<Prompt> prompts() {
        return blocks.stream().flatMap(block -> switch (block) {
            case Prompt prompt -> Stream.of(prompt);
            case Block.Actions actions -> actions.prompts().stream();
            case Table table -> table.lines().stream().flatMap(line -> line.prompts().stream());
            default -> Stream.empty();
        });
    }

    public Content after(Block... first) {
        return new Content(
                title, Stream.concat(Stream.of(first), blocks.stream()).toList());
    }
}
