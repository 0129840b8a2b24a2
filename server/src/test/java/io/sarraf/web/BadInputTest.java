package io.sarraf.web;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.testing.Api;
import io.sarraf.testing.OpenApiContract;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
    private static final String CARD = "payment_method.card.";

    private final Shop shop = TestGateway.shared().newShop();

    static Stream<Arguments> badFields() {
        return Stream.of(
                        bad(
                                "amount",
                                "null",
                                "0",
                                "-1",
                                "1000000000000",
                                "99999999999999999999999",
                                "10.5",
                                "10.0",
                                "1e3",
                                "\"100\"",
                                "true",
                                "[]"),
                        bad("currency", "null", "\"ZZZ\"", "\"XAU\"", "\"DEM\"", "\"XXX\"", "\"\"", "\"US\"", "504"),
                        bad("reference", "7", "{}", "\"a\\u0000b\"", "\"\\ud83d\"", "\"" + "x".repeat(256) + "\""),
                        bad("description", "\"\\udc00\""),
                        bad("capture_method", "\"later\"", "\"MANUAL\""),
                        bad("capture_after_seconds", "-1", "604800"),
                        bad("expires_in_seconds", "0", "99999999"),
                        bad("customer_email", "\"nobody\""),
                        bad(
                                "webhook_url",
                                "\"javascript:alert(1)\"",
                                "\"https://a:b@shop.example\"",
                                "\"https://shop.example:99999\"",
                                "\"https://a b\"",
                                "\"/hooks\""),
                        bad(
                                "metadata",
                                "[]",
                                "\"text\"",
                                "{\"\\u0000\":1}",
                                "{\"a\":\"" + "é".repeat(4100) + "\"}",
                                IntStream.range(0, 51)
                                        .mapToObj(i -> "\"k" + i + "\":1")
                                        .collect(Collectors.joining(",", "{", "}"))),
                        bad("payment_method", "7", "[]"),
                        bad("payment_method.type", "null", "\"cheque\""),
                        bad("payment_method.card", "null", "\"4242424242424242\""),
                        bad(
                                CARD + "number",
                                "null",
                                "4242424242424242",
                                "\"4242424242424241\"",
                                "\"4242\"",
                                "\"0000000000000000\"",
                                "\"4242x42424242424\""),
                        bad(CARD + "exp_month", "null", "0", "13", "1.5", "\"May\""),
                        bad(CARD + "exp_year", "2020", "20", "9999", "-1", "99999999999"),
                        bad(CARD + "cvc", "\"12\"", "\"12345\"", "\"abc\"", "123"),
                        bad("ammount", "1"),
                        bad("return_url", "\"javascript:alert(1)\"", "\"data:text/html,hello\"", "\"//shop.example\""),
                        bad("cancel_url", "\"JavaScript://shop.example/%0aalert(1)\""),
                        bad("locale", "\"de\""),
                        bad(CARD + "cvv", "\"123\""))
                .flatMap(Function.identity());
    }

    @ParameterizedTest(name = "{0} {index}")
    @MethodSource("badFields")
    void aBadFieldIsNamedAndNothingIsDone(String param, String value) {
        Response response = post(withField(param, value)).isInvalid(param);

        assertThat(response.http().body()).doesNotContain("42424242");
        assertThat(shop.paymentIds()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "[]",
                "null",
                "\"text\"",
                "{\"amount\":1}{}",
                "{\"amount\":1,\"amount\":2}",
                "amount=1&number=4242424242424242",
                "{\"number\":x4242424242424242}",
                "{\"amount\":NaN}",
                "{\"a\":1e99999999999}"
            })
    void malformedJsonIsRefusedWithoutBeingQuoted(String body) {
        assertThat(post(body).isError(400, "malformed_json").http().body()).doesNotContain("42424242");
    }

    @Test
    void aCardNumberSentAsAFieldsNameIsNotQuoted() {
        assertThat(post(withField("4242 4242 4242 4242", "1"))
                        .isError(400, "unknown_parameter")
                        .http()
                        .body())
                .doesNotContain("4242 4242");
    }

    @Test
    void sizeDepthAndEncodingAreBounded() {
        post(withField("description", "\"" + "x".repeat(256 * 1024) + "\"")).isError(413, "body_too_large");
        post(withField("description", "\"" + "x".repeat(5_000_000) + "\"")).isError(413, "body_too_large");
        post(withField("metadata", "{\"a\":" + "[".repeat(31) + "]".repeat(31) + "}"))
                .isError(400, "malformed_json");
        post(withField("metadata", "{\"a\":" + "[".repeat(30) + "]".repeat(30) + "}"))
                .is(201);
        post(withField("metadata", "{\"a\":[\"\\u0000\"]}")).isInvalid("metadata.a[0]");
        shop.api()
                .send(
                        "POST",
                        Shop.PAYMENTS,
                        withField("description", "\"café\"").getBytes(StandardCharsets.ISO_8859_1))
                .isError(400, "malformed_json");
    }

    @Test
    void aByteOrderMarkIsUnderstood() {
        String body = "\uFEFF" + withField("description", "\"café\"");

        Stream.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                .forEach(charset -> shop.api()
                        .send("POST", Shop.PAYMENTS, body.getBytes(charset))
                        .is(201, "{description: 'café'}"));
    }

    @Test
    void numbersInMetadataComeBackAsTheyWere() {
        String metadata = "{\"z\":1.10,\"a\":12345678901234567890123}";

        assertThat(shop.get(post(withField("metadata", metadata)).id()).http().body())
                .contains(metadata);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4242 4242 4242 4242",
                "4242-4242-4242-4242",
                "٤٢٤٢٤٢٤٢٤٢٤٢٤٢٤٢",
                "۴۲۴۲ ۴۲۴۲ ۴۲۴۲ ۴۲۴۲",
                "\u200f4242\u00a04242\u20114242\u202f4242\u200e"
            })
    void aCardIsReadAsPeopleTypeIt(String number) {
        shop.pay(
                        "{payment_method: {type: 'card', card: {number: ?, exp_month: '٠٣', exp_year: '۶۰', cvc: '١٢٣'}}}",
                        number)
                .is(201, "{status: 'captured', payment_method: {card: {last4: '4242', exp_month: 3, exp_year: 2060}}}");
    }

    @Test
    void strangePathsGetTheUsualError() {
        shop.api().get("/v1/nothing").isError(404, "not_found");
        shop.api().send("PUT", Shop.PAYMENTS, new byte[0]).isError(405, "method_not_allowed");
        shop.get("'%20or%201=1").isError(404, "not_found");
        shop.get("%00").is(400);
        shop.get("%ff").is(400);
        shop.api().get(Shop.PAYMENTS + "?reference=%ff").is(400);
        shop.api().with("X-Large", "x".repeat(20_000)).get(Shop.PAYMENTS).isError(431, "malformed_request");
    }

    /** Every described field of every route, given every wrong kind of value. A 500 is not in the contract. */
    @Test
    void noValueInAnyFieldOfAnyRouteGivesA500() {
        List<String> values = List.of(
                "null",
                "true",
                "-1",
                "0",
                "9223372036854775808",
                "0.1",
                "\"\"",
                "\" \"",
                "\"\\u0000\"",
                "\"\\ud800\"",
                "\"💳\"",
                "[]",
                "[null]",
                "[\"\"]",
                "{}",
                "{\"\":null}");
        Map<String, String> ids = shop.oneOfEach(TestGateway.shared().admin);
        var tried = new AtomicInteger();
        OpenApiContract.DESCRIPTION
                .path("paths")
                .propertyStream()
                .forEach(path -> path.getValue().propertyStream().forEach(operation -> {
                    String schema = operation
                            .getValue()
                            .at("/requestBody/content/application~1json/schema/$ref")
                            .asText("#/none");
                    String target = Pattern.compile("([\\w-]+)/\\{\\w+}")
                            .matcher(path.getKey())
                            .replaceAll(match -> match.group(1) + "/" + ids.getOrDefault(match.group(1), "unknown"));
                    Api api = target.startsWith("/admin") ? TestGateway.shared().admin : shop.api();
                    JsonNode described = OpenApiContract.DESCRIPTION.at(schema.substring(1));
                    described
                            .path("properties")
                            .propertyStream()
                            .forEach(field -> values.forEach(value -> {
                                ObjectNode valid = described.at("/examples/0") instanceof ObjectNode example
                                        ? example.deepCopy().without("url")
                                        : json("{}");
                                String body = valid.put(field.getKey(), "@")
                                        .toString()
                                        .replace("\"@\"", value);
                                assertThat(api.send(
                                                        operation.getKey().toUpperCase(Locale.ROOT),
                                                        target,
                                                        body.getBytes(UTF_8))
                                                .status())
                                        .as("%s %s", target, body)
                                        .isLessThan(500);
                                tried.incrementAndGet();
                            }));
                }));
        assertThat(tried).hasValueGreaterThan(500);
    }

    private static Stream<Arguments> bad(String param, String... values) {
        return Stream.of(values).map(value -> arguments(param, value));
    }

    /** A good request with one field set to JSON that is written out as given. */
    private static String withField(String param, String value) {
        ObjectNode body = Shop.payment(Shop.APPROVED, "{}");
        int dot = param.lastIndexOf('.');
        ((ObjectNode) (dot < 0 ? body : body.at("/" + param.substring(0, dot).replace('.', '/'))))
                .put(param.substring(dot + 1), "@");
        return body.toString().replace("\"@\"", value);
    }

    private Response post(String body) {
        return shop.api().send("POST", Shop.PAYMENTS, body.getBytes(UTF_8));
    }
}
