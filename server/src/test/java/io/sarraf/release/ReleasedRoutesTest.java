package io.sarraf.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedRoutesTest {
    private final Release first = new Release("0.1.0");
    private final List<String> copy = new ArrayList<>(first.lines(RouteList.FILE));

    @ParameterizedTest
    @MethodSource("io.sarraf.release.Release#all")
    void everyReleasedRouteIsServed(Release release) {
        check(release, RouteList.current());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"POST /v1/payments", "GET /admin/v1/audit", "POST /compat/wavy/api/create-payment", "GET /docs"})
    void aRemovedRouteIsNamedWithThePromise(String route) {
        copy.remove(route);

        assertThatThrownBy(() -> check(first, copy))
                .hasMessageContainingAll("0.1.0", route + " is gone", Release.PROGRAMS_KEEP_WORKING);
    }

    @Test
    void aNewRouteAndARenamedPathVariableAreAllowed() {
        assertThat(copy.remove(RouteList.line("GET", "/v1/payments/{id}"))).isTrue();
        copy.add(RouteList.line("GET", "/v1/payments/{payment_id}"));
        copy.add(RouteList.line("GET", "/v1/invoices"));

        assertThat(first.gone(RouteList.FILE, copy)).isEmpty();
    }

    private static void check(Release release, List<String> routes) {
        release.assertNoBreaks(release.gone(RouteList.FILE, routes), Release.PROGRAMS_KEEP_WORKING);
    }
}
