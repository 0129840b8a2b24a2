package io.sarraf.web.dashboard;

import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.view.Content;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of the dashboard.
 *
 * @param label in the menu; null for a page that is reached from another
 * @param role the least that may see it
 * @param page gives null if it has answered with a file
 */
record Section(String path, @Nullable String label, Role role, Function<Visit, @Nullable Content> page) {
    static Section listed(String path, String label, Function<Visit, @Nullable Content> page) {
        return new Section(path, label, Role.READ_ONLY, page);
    }

    static Section inner(String path, Function<Visit, @Nullable Content> page) {
        return new Section(path, null, Role.READ_ONLY, page);
    }

    static Section file(String path, Role role, Function<Visit, String> target) {
        return new Section(path, null, role, visit -> {
            visit.get(target.apply(visit));
            return null;
        });
    }
}
