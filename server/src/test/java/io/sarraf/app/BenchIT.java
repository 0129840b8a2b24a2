package io.sarraf.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.ServerProcess;
import io.sarraf.testing.Testing;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchIT {
    /** Checks that the benchmark runs and verifies its answers. It does not check the measured figures. */
    @Test
    void everyTrialRunsAndLeavesNothingBehind(@TempDir Path scratch) {
        String output = Testing.run(
                        scratch,
                        Map.of("SARRAF_JAVA_OPTS", ServerProcess.QUICK_START),
                        Path.of("../sarraf").toAbsolutePath().toString(),
                        "bench",
                        "sales",
                        "webhooks",
                        "slow",
                        "overload",
                        "files",
                        "restart",
                        "--warm-up=0",
                        "--seconds=1",
                        "--rounds=1",
                        "--connections=2",
                        "--crowd=5",
                        "--stored=2000")
                .succeeds();

        assertThat(output)
                .contains(
                        "fsync on",
                        "Median ratio",
                        "The last arrived",
                        "every line matched",
                        "ready in",
                        "stored: the same. Audit: clean.");
        assertThat(scratch).isEmptyDirectory();
    }
}
