package io.sarraf.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedMigrationsTest {
    @ParameterizedTest
    @MethodSource("io.sarraf.release.Release#all")
    void everyReleasedMigrationIsUnchanged(Release release) {
        release.assertNoBreaks(
                MigrationList.breaks(release.lines(MigrationList.FILE), MigrationList.of(MigrationList.SOURCE)),
                Release.DATA_STILL_OPENS);
    }

    @Test
    void anEditAndARemovalAreNamedButNotAnAdditionOrOtherLineEnds(@TempDir Path folder) throws IOException {
        for (String name : List.of("V1__a.sql", "V2__b.sql", "V3__c.sql")) {
            Files.writeString(folder.resolve(name), "select 1;\n");
        }
        List<String> released = MigrationList.of(folder);

        Files.writeString(folder.resolve("V1__a.sql"), "select 2;\n");
        Files.delete(folder.resolve("V2__b.sql"));
        Files.writeString(folder.resolve("V3__c.sql"), "select 1;\r\n");
        Files.writeString(folder.resolve("V4__d.sql"), "select 1;\n");

        assertThat(MigrationList.breaks(released, MigrationList.of(folder)))
                .containsExactly("V1__a.sql was edited", "V2__b.sql is gone");
    }
}
