package io.sarraf.platform.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.Json;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The first entry of a {@link Backup}. Its names go into SQL, so each is checked before the database is touched.
 *
 * @param schema the last migration that had been applied
 */
record BackupManifest(int format, int schema, Instant takenAt, List<Table> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;

    private static final Pattern NAMES = Pattern.compile("\"?\\w+\"?(,\"?\\w+\"?)*+");

    record Table(String name, String columns) {}

    static BackupManifest parse(String text) throws IOException {
        try {
            if (Json.load(text, JsonNode.class).path("format").intValue() > FORMAT) {
                throw new IOException("it was made by a later version of Sarraf");
            }
            BackupManifest manifest = Json.load(text, BackupManifest.class);
            if (manifest.isValid()) {
                return manifest;
            }
        } catch (RuntimeException e) {
            throw new IOException("its manifest is damaged", e);
        }
        throw new IOException("its manifest is damaged");
    }

    private boolean isValid() {
        return format == FORMAT
                && schema > 0
                && Stream.of(takenAt, tables, sequences).allMatch(Objects::nonNull)
                && !tables.isEmpty()
                && tables.stream()
                        .flatMap(table -> Stream.of(table.name(), table.columns()))
                        .allMatch(NAMES.asMatchPredicate())
                && sequences.values().stream().allMatch(Objects::nonNull);
    }
}
