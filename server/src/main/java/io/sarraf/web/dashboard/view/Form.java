package io.sarraf.web.dashboard.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.Json;
import io.sarraf.web.http.Upload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form, with the role that may use it and its action. A POST builds the page again and looks the form up in it, so a
 * user cannot run a form that the page does not offer.
 *
 * @param key identifies the form among those of its page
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

        /** Adds a fixed value for which the form has no field. */
        default Action with(String name, Object value) {
            return values -> {
                values.json().set(name, Json.load(Json.publish(value), JsonNode.class));
                return run(values);
            };
        }
    }

    /**
     * @param key the idempotency key. It is new each time that the form is shown, so a double click sends the same key.
     */
    public record Values(ObjectNode json, @Nullable Upload upload, String key) {
        public String text(String name) {
            return json.path(name).asText();
        }
    }

    /** What happens after an action has run. */
    public sealed interface Result {
        Result DONE = new Back("done");

        /** @param notice the key of one of the few notices that a page can show */
        record Back(String notice) implements Result {}

        record Go(String url) implements Result {}

        record Show(Block result) implements Result {}

        /** Shows secrets, which are never shown again. */
        record Reveal(Facts secrets) implements Result {}
    }

    public static Form of(String title, Role role, Action action, FormField... fields) {
        return new Form(title, title, role, List.of(fields), null, action);
    }

    public static Form search(FormField... fields) {
        return new Form("Search", "Search", Role.READ_ONLY, List.of(fields), null, null);
    }

    /** Returns this form with a key that is unique to one row of a table. */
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
