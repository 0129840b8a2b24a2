package io.sarraf.web.dashboard.view;

import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.Ids;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The model of {@code dashboard/page.jte}.
 *
 * @param menu null for someone who is not signed in
 * @param refused the submission that has just been refused, if any
 */
public record DashboardModel(
        PageContent content,

        @Nullable Menu menu,
        Role role,
        String formToken,
        @Nullable Refused refused) {
    /**
     * @param otherMode the link to the other mode; null if the merchant has only test mode
     * @param notice shown above every page of the team
     */
    public record Menu(
            String email, Block.Links sections, @Nullable Cell otherMode, Block.@Nullable Notice notice) {}

    /** @param field the name of the invalid field, if the error names one */
    public record Refused(
            String key,
            Map<String, String> typed,
            String message,
            @Nullable String field) {}

    public boolean offers(Form form) {
        return role.covers(form.role());
    }

    public @Nullable Refused refusalOf(Form form) {
        return refused != null && refused.key().equals(form.key()) ? refused : null;
    }

    public String valueOf(Form form, FormField field) {
        Refused mine = refusalOf(form);
        return mine != null && field.mayBeShownAgain() ? mine.typed().getOrDefault(field.name(), "") : field.value();
    }

    public boolean isAtFault(Form form, FormField field) {
        Refused mine = refusalOf(form);
        return mine != null && field.name().equals(mine.field());
    }

    public String idOf(Form form, FormField field) {
        return (form.key() + "-" + field.name()).replaceAll("\\W", "-");
    }

    public String freshKey() {
        return Ids.secret();
    }
}
