package io.sarraf.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.docs.MarkdownPage.Link;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every link in the manual leads somewhere, and every page can be found from an index. */
class LinksTest {
    private static final Path REPOSITORY = Path.of("..").toAbsolutePath().normalize();
    private static final String INDEX = "README.md";

    @Test
    void everyRelativeLinkLeadsToAFileAndAHeading() throws IOException {
        assertThat(pages(REPOSITORY)).contains(REPOSITORY.resolve(INDEX));
        assertThat(brokenLinks(REPOSITORY)).isEmpty();
    }

    @Test
    void everyPageIsInAnIndex() throws IOException {
        assertThat(unlistedPages(REPOSITORY)).isEmpty();
    }

    @Test
    void brokenLinksAndUnlistedPagesAreFound(@TempDir Path root) throws IOException {
        Files.createDirectories(root.resolve("docs/rails"));
        Files.writeString(root.resolve(INDEX), "[a](docs/gone.md) [b](docs/api.md#gone) [c](https://example.com)");
        Files.writeString(root.resolve("docs/README.md"), "[a](api.md#1-the-sk_test-key) [b](api.md#errors-1)");
        Files.writeString(
                root.resolve("docs/api.md"), "## 1. The `sk_test` key\n## Errors\n## Errors\n```sh\n# gone\n```\n");
        Files.writeString(root.resolve("docs/rails/README.md"), "# Rails\n[a](stripe.md) [b](#rails)");
        Files.writeString(root.resolve("docs/rails/stripe.md"), "[a](onepay.md)");
        Files.writeString(root.resolve("docs/rails/onepay.md"), "");

        assertThat(brokenLinks(root))
                .containsExactly("README.md links to docs/gone.md", "README.md links to docs/api.md#gone");
        assertThat(unlistedPages(root))
                .containsExactly(root.resolve("docs/rails/README.md"), root.resolve("docs/rails/onepay.md"));
    }

    private static List<String> brokenLinks(Path root) throws IOException {
        return pages(root).stream()
                .flatMap(page -> new MarkdownPage(page)
                        .links().stream()
                                .filter(link -> !leadsSomewhere(link))
                                .map(link -> root.relativize(page) + " links to " + root.relativize(link.target())
                                        + (link.anchor().isEmpty() ? "" : "#" + link.anchor())))
                .toList();
    }

    private static boolean leadsSomewhere(Link link) {
        return link.anchor().isEmpty()
                ? Files.exists(link.target())
                : Files.isRegularFile(link.target())
                        && new MarkdownPage(link.target()).anchors().contains(link.anchor());
    }

    private static List<Path> unlistedPages(Path root) throws IOException {
        Path mainIndex = root.resolve("docs").resolve(INDEX);
        return pages(root).stream()
                .filter(page -> page.startsWith(mainIndex.getParent()) && !page.equals(mainIndex))
                .filter(page -> !lists(mainIndex, page) && !lists(page.resolveSibling(INDEX), page))
                .toList();
    }

    private static boolean lists(Path index, Path page) {
        return !index.equals(page)
                && Files.exists(index)
                && new MarkdownPage(index)
                        .links().stream().anyMatch(link -> link.target().equals(page));
    }

    /** Reads the folders and not git's index, so that it also works in a source archive. */
    private static List<Path> pages(Path root) throws IOException {
        try (Stream<Path> top = Files.list(root);
                Stream<Path> docs = Files.walk(root.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }
}
