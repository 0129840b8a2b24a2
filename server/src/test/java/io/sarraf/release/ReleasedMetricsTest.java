package io.sarraf.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedMetricsTest {
    private static final int TRIES = 3;

    @ParameterizedTest
    @MethodSource("io.sarraf.release.Release#all")
    void everyReleasedMetricIsServed(Release release) {
        List<String> gone = release.gone(MetricList.FILE, MetricList.current());
        // A webhook is counted a moment after it is stored, so the first look can come too early.
        for (int tries = 1; tries < TRIES && !gone.isEmpty(); tries++) {
            gone = release.gone(MetricList.FILE, MetricList.current());
        }

        release.assertNoBreaks(gone, Release.PROGRAMS_KEEP_WORKING);
    }

    @Test
    void aRenamedMetricIsNamedButNotANewOne() {
        var release = new Release("0.1.0");
        String page = String.join("{a=\"b\"} 1.0\n", release.lines(MetricList.FILE))
                        .replace("sarraf_database_waiting", "sarraf_database_waiting_threads")
                + " 1.0\n# TYPE sarraf_database_waiting gauge\nsarraf_invoices 1.0\n";

        assertThat(release.gone(MetricList.FILE, MetricList.of(page)))
                .containsExactly("sarraf_database_waiting is gone");
    }
}
