package io.sarraf.web.dashboard.request;

import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.view.PageContent;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of the dashboard.
 *
 * @param label the page's name in the menu; null for a page that is reached from another
 * @param role the lowest role that may see the page
 * @param content builds the page, or returns null if it has answered with a file
 */
public record DashboardPage(
        String path, @Nullable String label, Role role, Function<DashboardRequest, @Nullable PageContent> content) {
    public static DashboardPage inMenu(
            String path, String label, Function<DashboardRequest, @Nullable PageContent> content) {
        return new DashboardPage(path, label, Role.READ_ONLY, content);
    }

    public static DashboardPage notInMenu(String path, Function<DashboardRequest, @Nullable PageContent> content) {
        return new DashboardPage(path, null, Role.READ_ONLY, content);
    }

    public static DashboardPage file(String path, Role role, Function<DashboardRequest, String> target) {
        return new DashboardPage(path, null, role, request -> {
            request.get(target.apply(request));
            return null;
        });
    }
}
