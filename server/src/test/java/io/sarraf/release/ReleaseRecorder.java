package io.sarraf.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Writes the record of a release. Only {@code scripts/record-release} runs it, through JUnit for the test gateway. */
@EnabledIfSystemProperty(named = "release.folder", matches = ".+")
class ReleaseRecorder {
    private final Path folder = Path.of(System.getProperty("release.folder"));

    @Test
    void everyListIsWrittenAndNoneIsEmpty() throws IOException {
        List<String> routes = RouteList.current();
        write(RouteList.FILE, routes);
        write(AnswerFields.FILE, AnswerFields.lines(routes, AnswerLog.read()));
        write(CommandList.FILE, CommandList.of(CommandList.sarraf()));
        write(VariableList.FILE, VariableList.current());
        write(MigrationList.FILE, MigrationList.of(MigrationList.SOURCE));
        write(MetricList.FILE, MetricList.current());
        Files.copy(OpenApiDocument.SOURCE, folder.resolve(OpenApiDocument.FILE));
    }

    private void write(String name, List<String> lines) throws IOException {
        assertThat(lines).as(name).isNotEmpty();
        Files.write(folder.resolve(name), lines);
    }
}
