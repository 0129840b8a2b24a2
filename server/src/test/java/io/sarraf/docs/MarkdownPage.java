package io.sarraf.docs;

import static io.sarraf.testing.Testing.unchecked;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A Markdown file's relative links, and the anchors that GitHub gives its headings. */
record MarkdownPage(Path file) {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```$");
    private static final Pattern INLINE_CODE = Pattern.compile("`[^`\n]*`");
    private static final Pattern LINK_TARGET =
            Pattern.compile("(?m)(?:]\\(|^\\[[^]]+]: +|\\b(?:href|src)=\")([^)\\s\"]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.+)$");

    /** @param anchor empty if the link has none */
    record Link(Path target, String anchor) {}

    List<Link> links() {
        return LINK_TARGET
                .matcher(INLINE_CODE.matcher(prose()).replaceAll(""))
                .results()
                .map(match -> match.group(1))
                .filter(target -> !target.matches("[a-z]+:.*"))
                .map(target -> target.split("#", 2))
                .map(parts -> new Link(
                        parts[0].isEmpty()
                                ? file
                                : file.resolveSibling(parts[0]).normalize(),
                        parts.length == 2 ? parts[1] : ""))
                .toList();
    }

    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        Map<String, Integer> uses = new HashMap<>();
        HEADING.matcher(prose()).results().forEach(heading -> {
            String anchor = heading.group(1)
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("]\\([^)]*\\)|[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            int earlierUses = uses.merge(anchor, 1, Integer::sum) - 1;
            anchors.add(earlierUses == 0 ? anchor : anchor + "-" + earlierUses);
        });
        return anchors;
    }

    private String prose() {
        return CODE_BLOCK.matcher(unchecked(() -> Files.readString(file))).replaceAll("");
    }
}
