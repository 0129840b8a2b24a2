package io.sarraf.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.testing.Testing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The name and SHA-256 of each migration, one on each line. */
final class MigrationList {
    static final String FILE = "migrations.txt";
    static final Path SOURCE = Path.of("src/main/resources/db/migration");

    private MigrationList() {}

    static List<String> of(Path folder) {
        return Testing.unchecked(() -> {
            try (Stream<Path> files = Files.list(folder)) {
                return files.sorted()
                        .map(file -> file.getFileName() + " " + Testing.unchecked(() -> sha256(file)))
                        .toList();
            }
        });
    }

    static List<String> breaks(List<String> released, List<String> current) {
        return released.stream()
                .filter(line -> !current.contains(line))
                .map(line -> line.substring(0, line.indexOf(' ') + 1))
                .map(name ->
                        name + (current.stream().anyMatch(line -> line.startsWith(name)) ? "was edited" : "is gone"))
                .toList();
    }

    /** Git may check a file out with Windows line ends, which is not an edit. */
    private static String sha256(Path file) throws Exception {
        byte[] text = Files.readString(file).replace("\r\n", "\n").getBytes(UTF_8);
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
    }
}
