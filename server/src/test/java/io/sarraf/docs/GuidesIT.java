package io.sarraf.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.docs.GuideReader.Payer;
import io.sarraf.testing.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows every guide twice on one sandbox. They take turns, because they share its test clock. */
@Execution(ExecutionMode.SAME_THREAD)
class GuidesIT {
    private static final Path GUIDES = Path.of("../docs/guides");

    @TempDir
    static Path folder;

    private static ServerProcess server;

    @BeforeAll
    static void startSandbox() throws IOException {
        server = ServerProcess.serve(folder.resolve("data"), Map.of());
    }

    @AfterAll
    static void stopSandbox() {
        server.close();
    }

    static Stream<Arguments> readings() throws IOException {
        try (Stream<Path> files = Files.walk(GUIDES)) {
            List<Path> pages = files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
            assertThat(pages).isNotEmpty();
            return Stream.of(Payer.values()).flatMap(payer -> pages.stream().map(page -> Arguments.of(page, payer)));
        }
    }

    @ParameterizedTest(name = "{0}, paying {1}")
    @MethodSource("readings")
    void everyCommandPrintsWhatTheGuideShows(Path page, Payer payer) throws IOException {
        String url = server.url();

        new GuideReader(folder, url, server.output()).follow(Files.readString(page), payer);
    }
}
