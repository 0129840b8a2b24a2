package io.sarraf.web.dashboard.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.Json;
import io.sarraf.web.http.Upload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form, with who may use it and what it does. A page's POST builds the page again and looks its form up, so what is not
 * offered cannot be done.
 *
 * @param key tells it from the page's other forms
 * @param deed null for a search, which is sent by GET
 */
public record Prompt(
        String key,
        String title,
        Role role,
        List<Question> questions,
        @Nullable String text,
        @Nullable Deed deed) implements Block {
    @FunctionalInterface
    public interface Deed {
        Next run(Answers answers);

        /** With an answer that the form does not ask for. */
        default Deed with(String name, Object value) {
            return answers -> {
                answers.json().set(name, Json.load(Json.publish(value), JsonNode.class));
                return run(answers);
            };
        }
    }

    /** @param key new each time that the form is shown, and so the same for a double click */
    public record Answers(ObjectNode json, @Nullable Upload upload, String key) {
        public String text(String name) {
            return json.path(name).asText();
        }
    }

    /** Where a deed leads. */
    public sealed interface Next {
        Next DONE = new Back("done");

        /** @param notice one of the few that a page knows */
        record Back(String notice) implements Next {}

        record Go(String url) implements Next {}

        record Show(Block result) implements Next {}

        /** Shown this once. */
        record Reveal(Facts secrets) implements Next {}
    }

    public static Prompt of(String title, Role role, Deed deed, Question... questions) {
        return new Prompt(title, title, role, List.of(questions), null, deed);
    }

    public static Prompt search(Question... questions) {
        return new Prompt("Search", "Search", Role.READ_ONLY, List.of(questions), null, null);
    }

    /** For one of many rows. */
    public Prompt about(String id) {
        return new Prompt(title + " " + id, title, role, questions, text, deed);
    }

    public Prompt saying(String explanation) {
        return new Prompt(key, title, role, questions, explanation, deed);
    }

    public boolean takesFile() {
        return questions.stream().anyMatch(Question::isFile);
    }
}
