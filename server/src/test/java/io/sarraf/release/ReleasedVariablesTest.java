package io.sarraf.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedVariablesTest {
    @ParameterizedTest
    @MethodSource("io.sarraf.release.Release#all")
    void everyReleasedVariableIsRead(Release release) {
        release.assertNoBreaks(release.gone(VariableList.FILE, VariableList.current()), Release.PROGRAMS_KEEP_WORKING);
    }

    @Test
    void aRenamedVariableIsNamedButNotANewOne() {
        var release = new Release("0.1.0");
        List<String> renamed = release.lines(VariableList.FILE).stream()
                .map(line -> line.replace("SARRAF_PORT ", "SARRAF_HTTP_PORT "))
                .toList();

        assertThat(release.gone(VariableList.FILE, renamed)).containsExactly("SARRAF_PORT in sarraf serve is gone");
    }

    @Test
    void aNameThatIsLeftOnlyInAMessageDoesNotCountAsRead() {
        assertThat(VariableList.readIn("""
                getenv("SARRAF_A"); String NAME = "SARRAF_B"; level="${SARRAF_C:-INFO}"
                fail("SARRAF_D is too short."); parse(key, "SARRAF_E"); put("SARRAF_F", value);
                """)).containsExactly("SARRAF_A", "SARRAF_B", "SARRAF_C");
    }
}
