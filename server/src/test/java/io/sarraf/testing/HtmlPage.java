package io.sarraf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A page in a browser that has neither scripts nor cookies. Each step returns a new page, so an old one can be used
 * again.
 */
public record HtmlPage(URI url, HttpResponse<String> response) {
    private static final Pattern FORM = Pattern.compile("(?s)<form[^>]*action=\"([^\"]*)\".*?</form>");
    private static final Pattern HIDDEN = Pattern.compile("type=\"hidden\" name=\"(\\w+)\" value=\"([^\"]*)\"");

    public static HtmlPage open(String url) {
        return load(HttpRequest.newBuilder(URI.create(url)));
    }

    public static HtmlPage checkout(Response payment) {
        return open(payment.text("/checkout_url"));
    }

    public HtmlPage reload() {
        return open(url.toString());
    }

    /** Follows the link that has this text. */
    public HtmlPage click(String text) {
        return open(href(text));
    }

    public String href(String text) {
        Matcher link = Pattern.compile("(?s)<a [^>]*href=\"([^\"]*)\"[^>]*>(?:(?!</a>).)*?" + Pattern.quote(text))
                .matcher(html());
        assertThat(link.find()).as("a link \"%s\" in %s", text, text()).isTrue();
        return url.resolve(unescape(link.group(1))).toString();
    }

    /** Sends the first form, with its hidden fields and these names and values. */
    public HtmlPage submit(String... fields) {
        Matcher form = FORM.matcher(html());
        assertThat(form.find()).as("a form in %s", text()).isTrue();
        Map<String, String> values = new LinkedHashMap<>();
        HIDDEN.matcher(form.group()).results().forEach(field -> values.put(field.group(1), unescape(field.group(2))));
        for (int i = 0; i < fields.length; i += 2) {
            values.put(fields[i], fields[i + 1]);
        }
        String body = values.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return load(HttpRequest.newBuilder(url.resolve(unescape(form.group(1))))
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    public HtmlPage card(String number) {
        return submit("number", number, "expiry", "12/60", "cvc", "737");
    }

    public HtmlPage account(String institution, String account) {
        return submit("institution", institution, "account", account);
    }

    public HtmlPage code(String code) {
        return submit("do", "code", "code", code);
    }

    public HtmlPage shows(String... texts) {
        assertThat(text()).contains(texts);
        return this;
    }

    public String html() {
        return response.body();
    }

    public String text() {
        return unescape(html().replaceAll("(?s)<head>.*</head>|<[^>]*>", " ").replaceAll("\\s+", " "));
    }

    /** The URL on another site that the page redirects to. The test never connects to it. */
    public String externalRedirect() {
        return response.headers().firstValue("Location").orElse(null);
    }

    private static HtmlPage load(HttpRequest.Builder request) {
        HttpResponse<String> response = Testing.unchecked(() -> Api.HTTP.send(
                request.header("X-Forwarded-For", Testing.someAddress()).build(),
                HttpResponse.BodyHandlers.ofString()));
        assertThat(response.statusCode()).as(response.body()).isLessThan(500);
        assertThat(response.headers().firstValue("Set-Cookie")).isEmpty();
        Optional<URI> next = response.headers()
                .firstValue("Location")
                .map(response.uri()::resolve)
                .filter(url -> url.getAuthority().equals(response.uri().getAuthority()));
        return next.map(url -> load(HttpRequest.newBuilder(url)))
                .orElseGet(() -> new HtmlPage(response.uri(), response));
    }

    private static String unescape(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#34;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
    }
}
