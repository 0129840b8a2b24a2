package io.sarraf.platform.schema;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sarraf.testing.Fuzz;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ManifestFuzzTest {
    private static final String VALID =
            "{format: 1, schema: 8, taken_at: '2027-01-31T00:00:00Z', tables: [{name: 'payments', columns: 'id,\"type\"'}], sequences: {traces: 7}}";

    @Test
    void aManifestIsValidOrIsReportedAsDamaged() {
        Fuzz.run(3_000, dice -> Fuzz.mutate(json(VALID), dice), bytes -> {
            try {
                BackupManifest manifest = BackupManifest.parse(new String(bytes, UTF_8));
                assertThat(manifest.takenAt()).isNotNull();
                assertThat(manifest.sequences().values()).doesNotContainNull();
                return assertThat(manifest.tables())
                        .isNotEmpty()
                        .allMatch(table -> (table.name() + table.columns()).matches("[\\w\",]+"));
            } catch (IOException damaged) {
                return Optional.empty();
            }
        });
    }

    @Test
    void aLaterFormatIsNotReportedAsDamageWhateverItsShape() {
        assertThatThrownBy(() -> BackupManifest.parse("{\"format\": 2, \"tables\": 5}"))
                .hasMessageContaining("later version");
    }
}
