package io.sarraf.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchIT {
    /** That it runs and verifies its answers. Its figures are not this test's business. */
    @Test
    void theBenchmarkRunsAndLeavesNothingBehind(@TempDir Path scratch) throws Exception {
        Process bench = new ProcessBuilder(
                        Path.of("../sarraf").toAbsolutePath().toString(),
                        "bench",
                        "--warm-up=0",
                        "--seconds=1",
                        "--rounds=1",
                        "--connections=2")
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .start();

        String output = new String(bench.getInputStream().readAllBytes(), UTF_8);

        assertThat(bench.waitFor()).as(output).isZero();
        assertThat(output).contains("fsync on", "Median ratio", "stored: the same. Audit: clean.");
        assertThat(scratch).isEmptyDirectory();
    }
}
