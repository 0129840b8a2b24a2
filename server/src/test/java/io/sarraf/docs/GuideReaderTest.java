package io.sarraf.docs;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shows that {@link GuidesIT} would notice a guide that is wrong. */
class GuideReaderTest {
    private static final String PRINT_PAYMENT = "echo '{\"id\": \"pay_1\", \"amount\": 100, \"splits\": [1, 2]}'";

    @TempDir
    Path folder;

    @Test
    void aTrueGuidePassesAndKeepsItsVariables() throws IOException {
        follow(block("sh", "ORDER=order-7")
                + block("sh", "echo \"$ORDER is paid\"")
                + block("text", "order-… is paid")
                + block("sh", PRINT_PAYMENT)
                + block("json", "{\"id\": \"pay_…\", \"amount\": …}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | {"amount": 101}
            json | {"amount": "100"}
            json | {"id": "man_…"}
            json | {"id": …}
            json | {"status": "…"}
            json | {"failure": null}
            json | {"splits": [1]}
            json | {"splits": [2, 1]}
            text | {"id": "pay_1"
            """)
    void aWrongAnswerIsCaught(String format, String shown) {
        assertRefused(block("sh", PRINT_PAYMENT) + block(format, shown), "but the guide shows");
    }

    @Test
    void outputThatTheGuideDoesNotShowIsCaught() {
        assertRefused(block("sh", "echo warning >&2"), "but the guide shows");
        assertRefused(block("sh", "echo '{} {}'") + block("json", "{}"), "but the guide shows");
    }

    @Test
    void aWrongStartMessageIsCaught() {
        assertRefused(block("sh", "./sarraf serve") + block("text", "Sarraf has started"), "Sarraf has started");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"false", "false\ntrue", "false | cat", "ID=$(false)", "echo $UNSET", "echo 'open", "exit 0"})
    void aFailingCommandIsCaught(String script) {
        assertRefused(block("sh", script), "failed. It printed");
    }

    @Test
    void aGuideWithNoCommandIsCaught() {
        assertRefused("# A title\n\nOnly words.\n", "must have a command");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```bash\nfalse\n```",
                "```\nfalse\n```",
                "~~~sh\nfalse\n~~~",
                "  ```sh\n  false\n  ```",
                "> ```sh\n> false\n> ```",
                "    false",
                "Some words.\n\n```json\n{}\n```"
            })
    void codeThatWouldBeSkippedIsCaught(String code) {
        assertRefused(block("sh", "true") + code, "Code must be an sh block");
    }

    @Test
    void aBlockThatIsNotClosedIsCaught() {
        assertRefused("```sh\ntrue\n" + block("sh", "false"), "must be closed");
    }

    private void assertRefused(String markdown, String reason) {
        assertThatThrownBy(() -> follow(markdown))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(reason);
    }

    private void follow(String markdown) throws IOException {
        new GuideReader(folder, "no server", "Sarraf is ready").follow(markdown, GuideReader.Payer.BY_COMMAND);
    }

    private static String block(String format, String body) {
        return "```" + format + "\n" + body + "\n```\n\n";
    }
}
