package io.sarraf.release;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sarraf.testing.Testing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Keeps the compatible APIs' answers in a temporary file while a release is recorded. */
final class AnswerLog {
    private static final String FILE = System.getProperty("release.answers");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** @param request such as {@code GET /compat/evonet/payment}, with no query */
    record Answer(String request, int status, JsonNode body) {}

    private AnswerLog() {}

    static synchronized void addIfRecording(Answer answer) {
        if (FILE != null) {
            Testing.unchecked(
                    () -> Files.writeString(Path.of(FILE), JSON.writeValueAsString(answer) + "\n", CREATE, APPEND));
        }
    }

    static List<Answer> read() {
        return Testing.unchecked(() -> Files.readAllLines(Path.of(FILE))).stream()
                .map(line -> Testing.unchecked(() -> JSON.readValue(line, Answer.class)))
                .toList();
    }
}
