package io.sarraf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Someone at the dashboard, in a browser with cookies and no scripts. */
public final class DashboardUser {
    public static final String PASSWORD = "a long enough password";

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .cookieHandler(new java.net.CookieManager())
            .build();
    private final URI base;
    private String address;

    /** A page as it was loaded, so that its forms can be sent again. */
    public record Page(DashboardUser user, HttpResponse<String> response) {
        public Page is(int status, String... texts) {
            assertThat(response.statusCode()).as(text()).isEqualTo(status);
            Stream.of(texts).forEach(wanted -> assertThat(text()).contains(wanted));
            return this;
        }

        public String text() {
            return new HtmlPage(response.uri(), response).text();
        }

        public String find(String pattern) {
            Matcher found = Pattern.compile(pattern).matcher(response.body());
            assertThat(found.find()).as("%s in %s", pattern, text()).isTrue();
            return found.group(found.groupCount());
        }

        /** The key of each form that it offers. */
        public List<String> forms() {
            return Pattern.compile("name=\"_do\" value=\"([^\"]*)\"")
                    .matcher(response.body())
                    .results()
                    .map(form -> form.group(1).replace("&#39;", "'"))
                    .toList();
        }

        /** Sends a form, whether or not the page offers it, with this page's token unless another is given. */
        public Page submit(String form, String... namesAndValues) {
            Map<String, String> fields = new LinkedHashMap<>(Map.of(
                    "_do",
                    form,
                    "_token",
                    user.token(),
                    "_key",
                    form + response.body().hashCode()));
            for (int i = 0; i < namesAndValues.length; i += 2) {
                fields.put(namesAndValues[i], namesAndValues[i + 1]);
            }
            return user.load(HttpRequest.newBuilder(response.uri())
                    .POST(HttpRequest.BodyPublishers.ofString(fields.entrySet().stream()
                            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                            .collect(Collectors.joining("&")))));
        }
    }

    public DashboardUser(String url) {
        base = URI.create(url);
    }

    public static String invite(TestGateway gateway, String team, String email, String role) {
        return gateway.admin
                .post("/admin/v1/merchants/" + team + "/invitations", "{email: ?, role: ?}", email, role)
                .is(201)
                .text("/url");
    }

    public static String someEmail() {
        return UUID.randomUUID().toString().substring(0, 8) + "@shop.example";
    }

    public static DashboardUser join(TestGateway gateway, String team, String role) {
        return join(invite(gateway, team, someEmail(), role));
    }

    public static DashboardUser join(String link) {
        var user = new DashboardUser(link);
        user.open(link).submit("Join", "password", PASSWORD).is(200);
        return user;
    }

    /** Makes all requests come from one address. Without this, each request comes from an address of its own. */
    public DashboardUser withFixedAddress() {
        address = Testing.someAddress();
        return this;
    }

    public Page open(String path) {
        return load(HttpRequest.newBuilder(base.resolve(path)));
    }

    public Page signIn(String email, String password, String code) {
        return open("/dashboard/sign-in").submit("Sign in", "email", email, "current", password, "code", code);
    }

    private String token() {
        return open("/dashboard/sign-in").find("name=\"_token\" value=\"(\\w+)\"");
    }

    private Page load(HttpRequest.Builder request) {
        return new Page(
                this,
                Testing.unchecked(() -> http.send(
                        request.header("X-Forwarded-For", address == null ? Testing.someAddress() : address)
                                .build(),
                        HttpResponse.BodyHandlers.ofString())));
    }
}
