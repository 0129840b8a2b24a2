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
 * @param action null for a search, which is sent by GET
 */
public record Form(
        String key,
        String title,
        Role role,
        List<FormField> fields,
        @Nullable String explanation,
        @Nullable Action action)
        implements Block {
    @FunctionalInterface
    public interface Action {
        Result run(Values values);

        /** With an answer that the form does not ask for. */
        default Action with(String name, Object value) {
            return values -> {
                values.json().set(name, Json.load(Json.publish(value), JsonNode.class));
                return run(values);
            };
        }
    }

    /** @param key new each time that the form is shown, and so the same for a double click */
    public record Values(ObjectNode json, @Nullable Upload upload, String key) {
        public String text(String name) {
            return json.path(name).asText();
        }
    }

    /** Where a deed leads. */
    public sealed interface Result {
        Result DONE = new Back("done");

        /** @param notice one of the few that a page knows */
        record Back(String notice) implements Result {}

        record Go(String url) implements Result {}

        record Show(Block result) implements Result {}

        /** Shown this once. */
        record Reveal(Facts secrets) implements Result {}
    }

    public static Form of(String title, Role role, Action action, FormField... fields) {
        return new Form(title, title, role, List.of(fields), null, action);
    }

    public static Form search(FormField... fields) {
        return new Form("Search", "Search", Role.READ_ONLY, List.of(fields), null, null);
    }

    /** For one of many rows. */
    public Form forRow(String id) {
        return new Form(title + " " + id, title, role, fields, explanation, action);
    }

    public Form withExplanation(String explanation) {
        return new Form(key, title, role, fields, explanation, action);
    }

    public boolean takesFile() {
        return fields.stream().anyMatch(FormField::isFile);
    }
}
