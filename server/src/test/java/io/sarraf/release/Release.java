package io.sarraf.release;

import io.sarraf.testing.Testing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The record of one release, as {@code scripts/record-release} wrote it. */
record Release(String version) {
    static final String PROGRAMS_KEEP_WORKING =
            "A program written against a release must keep working in every later one.";
    static final String DATA_STILL_OPENS =
            "Data stored by a release must open in every later one, so a released migration is never edited.";

    private static final Path RECORDS = Path.of("src/test/resources/released");

    static List<Release> all() {
        return Testing.unchecked(() -> {
            try (Stream<Path> folders = Files.list(RECORDS)) {
                return folders.filter(Files::isDirectory)
                        .sorted()
                        .map(folder -> new Release(folder.getFileName().toString()))
                        .toList();
            }
        });
    }

    Path file(String name) {
        return RECORDS.resolve(version).resolve(name);
    }

    List<String> lines(String name) {
        List<String> lines = Testing.unchecked(() -> Files.readAllLines(file(name)));
        if (lines.isEmpty()) {
            throw new IllegalStateException(file(name) + " is empty, so it guards nothing.");
        }
        return lines;
    }

    /** One sentence for each line of the file that is not among the current lines. */
    List<String> gone(String name, Collection<String> current) {
        return lines(name).stream()
                .filter(line -> !current.contains(line))
                .map(line -> line + " is gone")
                .toList();
    }

    void assertNoBreaks(Collection<String> breaks, String promise) {
        if (!breaks.isEmpty()) {
            throw new AssertionError("This breaks release " + version + ":\n  " + String.join("\n  ", breaks) + "\n"
                    + promise + " See docs/internals/compatibility.md.");
        }
    }
}
