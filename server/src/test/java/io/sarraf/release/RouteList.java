package io.sarraf.release;

import io.sarraf.testing.TestGateway;
import java.util.List;

/** The server's routes, one on each line. */
final class RouteList {
    static final String FILE = "routes.txt";

    private RouteList() {}

    static List<String> current() {
        return TestGateway.shared().node.routes().stream()
                .map(route -> line(route.method().name(), route.path()))
                .sorted()
                .toList();
    }

    /** Leaves out the names of path variables, because a caller never sends them. */
    static String line(String method, String path) {
        return method + " " + path.replaceAll("\\{[^}]*}", "{}").replaceAll("<[^>]*>", "<>");
    }
}
