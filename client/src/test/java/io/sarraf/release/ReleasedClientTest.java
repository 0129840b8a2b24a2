package io.sarraf.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedClientTest {
    private static final Path RECORDS = Path.of("src/test/resources/released");
    private static final String SAMPLE = """
            public class Shop {
                public Shop(int id) {}
                Shop(char hidden) {}
                void count(char hidden) {}
                public long total() { return 0; }
                public void pay(long amount) {}
                public java.util.List<String> ids(java.util.Set<Integer> years) { return null; }
                public enum Status { PAID, FAILED }
                public interface Listener { void paid(); }
                public static class Receipt implements Cloneable {}
            }
            """;

    @TempDir
    static Path folder;

    private static Path sampleJar;

    @BeforeAll
    static void compileTheSample() throws IOException {
        sampleJar = compile(SAMPLE, "17");
    }

    static List<String> releases() throws IOException {
        try (Stream<Path> folders = Files.list(RECORDS)) {
            return folders.filter(Files::isDirectory)
                    .map(release -> release.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aProgramBuiltOnAReleasedClientStillCompilesAndLinks(String version) throws IOException {
        Set<String> breaks = ClientComparison.breaks(
                RECORDS.resolve(version).resolve("sarraf-client.jar"), jar(Path.of("target/classes")));

        assertThat(breaks)
                .withFailMessage(
                        "This breaks the Java client of release %s:%n  %s%nA program written against a release must keep"
                                + " working in every later one. See docs/internals/compatibility.md.",
                        version, String.join("\n  ", breaks))
                .isEmpty();
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            class Receipt | class Slip | Shop$Receipt: CLASS_REMOVED
            static class | static final class | Shop$Receipt: CLASS_NOW_NOT_EXTENDABLE
            implements Cloneable | '' | Shop$Receipt: INTERFACE_REMOVED
            int id | long id | Shop: CONSTRUCTOR_REMOVED
            long amount | int amount | Shop.pay: METHOD_REMOVED
            public void pay | void pay | Shop.pay: METHOD_LESS_ACCESSIBLE
            public long total | public static long total | Shop.total: METHOD_NOW_STATIC
            long total | int total | Shop.total: METHOD_RETURN_TYPE_CHANGED
            <String> | <Long> | Shop.ids: METHOD_RETURN_TYPE_GENERICS_CHANGED
            <Integer> | <Long> | Shop.ids: METHOD_PARAMETER_GENERICS_CHANGED
            total() | total() throws Exception | Shop.total: METHOD_NOW_THROWS_CHECKED_EXCEPTION
            FAILED | DECLINED | Shop$Status.FAILED: FIELD_REMOVED
            void paid(); | void paid(); void failed(); | Shop$Listener.failed: METHOD_ADDED_TO_INTERFACE
            """)
    void aPlantedBreakIsNamed(String before, String after, String message) throws IOException {
        assertThat(ClientComparison.breaks(sampleJar, compile(SAMPLE.replace(before, after), "17")))
                .contains(message);
    }

    @Test
    void needingANewerJavaIsABreak() throws IOException {
        assertThat(ClientComparison.breaks(sampleJar, compile(SAMPLE, "21")))
                .containsExactly("The client needs a newer Java");
    }

    @Test
    void membersThatAreNotPublicMayChange() throws IOException {
        assertThat(ClientComparison.breaks(sampleJar, compile(SAMPLE.replace("char hidden", "byte hidden"), "17")))
                .isEmpty();
    }

    @Test
    void additionsAreAllowed() throws IOException {
        String more = SAMPLE.replace("FAILED", "FAILED, PAUSED")
                .replace("void paid();", "void paid(); default void failed() {}")
                .replace(
                        "public Shop(",
                        "public interface Clock { long now(); } public void refund() {} public Shop() {} public Shop(");

        assertThat(ClientComparison.breaks(sampleJar, compile(more, "17"))).isEmpty();
    }

    private static Path compile(String source, String javaVersion) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(classes.resolve("Shop.java"), source);
        run("javac", "-proc:none", "--release", javaVersion, "-cp", classes.toString(), file.toString());
        return jar(classes);
    }

    private static Path jar(Path classes) throws IOException {
        Path jar = Files.createTempDirectory(folder, "jar").resolve("classes.jar");
        run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .as(tool)
                .isZero();
    }
}
