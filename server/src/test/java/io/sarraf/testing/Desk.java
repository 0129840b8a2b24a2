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
public final class Desk {
    public static final String PASSWORD = "a long enough password";

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .cookieHandler(new java.net.CookieManager())
            .build();
    private final URI base;
    private String address;

    /** A page as it was loaded, so that its forms can be sent again. */
    public record Sheet(Desk desk, HttpResponse<String> response) {
        public Sheet is(int status, String... texts) {
            assertThat(response.statusCode()).as(text()).isEqualTo(status);
            Stream.of(texts).forEach(wanted -> assertThat(text()).contains(wanted));
            return this;
        }

        public String text() {
            return new Tab(response.uri(), response).text();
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
        public Sheet submit(String form, String... namesAndValues) {
            Map<String, String> fields = new LinkedHashMap<>(Map.of(
                    "_do",
                    form,
                    "_token",
                    desk.token(),
                    "_key",
                    form + response.body().hashCode()));
            for (int i = 0; i < namesAndValues.length; i += 2) {
                fields.put(namesAndValues[i], namesAndValues[i + 1]);
            }
            return desk.load(HttpRequest.newBuilder(response.uri())
                    .POST(HttpRequest.BodyPublishers.ofString(fields.entrySet().stream()
                            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                            .collect(Collectors.joining("&")))));
        }
    }

    public Desk(String url) {
        base = URI.create(url);
    }

    public static String invite(Gateway gateway, String team, String email, String role) {
        return gateway.admin
                .post("/admin/v1/merchants/" + team + "/invitations", "{email: ?, role: ?}", email, role)
                .is(201)
                .text("/url");
    }

    public static String someEmail() {
        return UUID.randomUUID().toString().substring(0, 8) + "@shop.example";
    }

    public static Desk join(Gateway gateway, String team, String role) {
        return join(invite(gateway, team, someEmail(), role));
    }

    public static Desk join(String link) {
        var desk = new Desk(link);
        desk.open(link).submit("Join", "password", PASSWORD).is(200);
        return desk;
    }

    /** Without this, each request comes from an address of its own. */
    public Desk staying() {
        address = Testing.someAddress();
        return this;
    }

    public Sheet open(String path) {
        return load(HttpRequest.newBuilder(base.resolve(path)));
    }

    public Sheet signIn(String email, String password, String code) {
        return open("/dashboard/sign-in").submit("Sign in", "email", email, "current", password, "code", code);
    }

    private String token() {
        return open("/dashboard/sign-in").find("name=\"_token\" value=\"(\\w+)\"");
    }

    private Sheet load(HttpRequest.Builder request) {
        return new Sheet(
                this,
                Testing.unchecked(() -> http.send(
                        request.header("X-Forwarded-For", address == null ? Testing.someAddress() : address)
                                .build(),
                        HttpResponse.BodyHandlers.ofString())));
    }
}
