package io.sarraf.web.dashboard.view;

import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.Ids;
import io.sarraf.web.page.Livery;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The model of {@code dashboard/page.jte}.
 *
 * @param menu null for someone who is not signed in
 * @param refused the form that has just been refused, if one has
 */
public record Frame(
        Content content,
        Livery livery,
        @Nullable Menu menu,
        Role role,
        String formToken,
        @Nullable Refused refused) {
    /** @param otherMode null if there is none */
    public record Menu(
            String email, Block.Links sections, @Nullable Cell otherMode) {}

    /** @param field the question at fault, if one is */
    public record Refused(
            String key,
            Map<String, String> typed,
            String message,
            @Nullable String field) {}

    public boolean offers(Prompt prompt) {
        return role.covers(prompt.role());
    }

    public @Nullable Refused refusalOf(Prompt prompt) {
        return refused != null && refused.key().equals(prompt.key()) ? refused : null;
    }

    public String valueOf(Prompt prompt, Question question) {
        Refused mine = refusalOf(prompt);
        return mine != null && question.isKept() ? mine.typed().getOrDefault(question.name(), "") : question.value();
    }

    public boolean isAtFault(Prompt prompt, Question question) {
        Refused mine = refusalOf(prompt);
        return mine != null && question.name().equals(mine.field());
    }

    public String idOf(Prompt prompt, Question question) {
        return (prompt.key() + "-" + question.name()).replaceAll("\\W", "-");
    }

    public String freshKey() {
        return Ids.secret();
    }
}
