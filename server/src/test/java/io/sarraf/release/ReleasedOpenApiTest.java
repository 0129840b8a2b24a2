package io.sarraf.release;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In the tables, a place starts at a schema's name or at a method of {@code /v1/payments}. No value means a removal. */
class ReleasedOpenApiTest {
    private static final OpenApiDocument FIRST = threePathsOfTheFirstRelease();

    @ParameterizedTest
    @MethodSource("io.sarraf.release.Release#all")
    void theDescriptionKeepsAllThatWasReleased(Release release) {
        release.assertNoBreaks(
                OpenApiComparison.breaks(
                        OpenApiDocument.read(release.file(OpenApiDocument.FILE)),
                        OpenApiDocument.read(OpenApiDocument.SOURCE)),
                Release.PROGRAMS_KEEP_WORKING);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            get | | GET /v1/payments is gone
            get/parameters/0 | | GET /v1/payments query parameter q is gone
            get/parameters/0/required | true | GET /v1/payments query parameter q is now required
            get/parameters/- | {name: 'day', in: 'query', required: true} | GET /v1/payments query parameter day is now required
            get/parameters/0/schema/type | 'integer' | GET /v1/payments query parameter q is no longer of type string
            get/parameters/0/schema/enum | ['a'] | GET /v1/payments query parameter q is now limited by enum ["a"]
            get/requestBody | {required: true} | GET /v1/payments body is now required
            get/security | [{adminKey: []}] | GET /v1/payments no longer takes secretKey
            post/parameters/0 | | POST /v1/payments header idempotency-key is gone
            post/responses/201 | | POST /v1/payments status 201 is gone
            post/requestBody | | POST /v1/payments body as application/json is gone
            /components/parameters/Limit/schema/default | 10 | GET /v1/payments query parameter limit no longer has the default 20
            PaymentRequest/properties/cvc | | request PaymentRequest.cvc is gone
            PaymentRequest/required/- | 'cvc' | request PaymentRequest.cvc is now required
            PaymentRequest/allOf | [{required: ['tax'], properties: {tax: {}}}] | request PaymentRequest.tax is now required
            PaymentRequest/properties/cvc/maxLength | 3 | request PaymentRequest.cvc is now limited by maxLength 3
            PaymentRequest/properties/cvc/pattern | 'a' | request PaymentRequest.cvc is now limited by pattern "a"
            PaymentRequest/properties/amount/maximum | 5 | request PaymentRequest.amount is now limited by maximum 5
            Amount/minimum | 2 | request PaymentRequest.amount is now limited by minimum 2
            Metadata/additionalProperties | false | request PaymentRequest.metadata no longer has fields of any name
            Metadata/additionalProperties | {type: 'string'} | request PaymentRequest.metadata.* is no longer of type any
            PaymentMethodChoice/oneOf/1 | | request PaymentRequest.payment_method is no longer of type string
            PaymentMethodRequest/properties/card | | request PaymentMethodRequest.card is gone
            Payment/properties/fee | | response Payment.fee is gone
            Payment/required/0 | | response Payment.id is no longer always present
            Payment/properties/id/type | 'integer' | response Payment.id is no longer of type string
            Payment/properties/id/type | ['string', 'null'] | response Payment.id may now be null
            Payment/properties/id | {anyOf: [{type: 'string'}, {type: 'null'}]} | response Payment.id may now be null
            Payment/properties/created_at/format | 'date' | response Payment.created_at no longer has the format date-time
            Payment/properties/risk/anyOf/- | {type: 'object'} | response Risk.reasons is gone
            Payment/properties/splits/items | {type: 'string'} | response Payment.splits[] is no longer of type object
            PaymentMethod/properties/three_d_secure/enum/0 | | response PaymentMethod.three_d_secure lost the value challenge
            Event/properties/sequence | | response Event.sequence is gone
            """)
    void aPlantedBreakIsNamed(String place, String value, String message) {
        assertThat(OpenApiComparison.breaks(FIRST, changed(place, value))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            put | {responses: {}}
            get/parameters/- | {name: 'day', in: 'query'}
            post/responses/202 | {description: 'Later.'}
            PaymentRequest/properties/tax | {type: 'object', required: ['rate']}
            PaymentRequest/required/0 |
            Amount/maximum |
            Amount/minimum | 0
            Payment/properties/tax | {type: 'integer'}
            Payment/properties/mandate/type | 'string'
            Payment/properties/mandate | {oneOf: [{type: 'null'}, {allOf: [{type: 'string'}]}]}
            Payment/properties/parent | {$ref: '#/components/schemas/Payment'}
            PaymentStatus/enum/- | 'paused'
            Event/properties/data/anyOf/- | {$ref: '#/components/schemas/Customer'}
            """)
    void aHarmlessChangeIsAllowedNowAndAfterItsRelease(String place, String value) {
        OpenApiDocument next = changed(place, value);

        assertThat(OpenApiComparison.breaks(FIRST, next)).isEmpty();
        assertThat(OpenApiComparison.breaks(next, next)).isEmpty();
    }

    @Test
    void aPathVariableMayBeRenamed() {
        var renamed = new OpenApiDocument(json(FIRST.root()
                .toString()
                .replace("{id}", "{payment}")
                .replace("\"name\":\"id\"", "\"name\":\"payment\"")));

        assertThat(renamed).isNotEqualTo(FIRST);
        assertThat(OpenApiComparison.breaks(FIRST, renamed)).isEmpty();
    }

    @Test
    void aWebhookThatNoLongerCarriesRefundsIsABreak() {
        Set<String> breaks = OpenApiComparison.breaks(FIRST, changed("Event/properties/data/anyOf/1", null));

        assertThat(breaks).isNotEmpty().allMatch(message -> message.startsWith("response Refund."));
    }

    @Test
    void aResponseHeaderThatGoesOrBecomesOptionalIsNamed() {
        OpenApiDocument released = changed("post/responses/201/headers", "{Location: {required: true}}");

        assertThat(OpenApiComparison.breaks(released, FIRST))
                .containsExactly("POST /v1/payments status 201 header Location is gone");
        assertThat(OpenApiComparison.breaks(released, changed("post/responses/201/headers", "{Location: {}}")))
                .containsExactly("POST /v1/payments status 201 header Location is no longer always present");
    }

    /** Enough for every planted change, and much faster to compare than the whole description. */
    private static OpenApiDocument threePathsOfTheFirstRelease() {
        OpenApiDocument first = OpenApiDocument.read(new Release("0.1.0").file(OpenApiDocument.FILE));
        first.root().withObjectProperty("paths").retain("/v1/payments", "/v1/events", "/v1/payments/{id}");
        return first;
    }

    private static OpenApiDocument changed(String place, String value) {
        String start = Character.isUpperCase(place.charAt(0)) ? "/components/schemas/" : "/paths/~1v1~1payments/";
        JsonPointer pointer = JsonPointer.compile(place.startsWith("/") ? place : start + place);
        JsonNode copy = FIRST.root().deepCopy();
        JsonNode parent = copy.requiredAt(pointer.head());
        JsonNode replacement =
                value == null ? null : json("{value: " + value + "}").get("value");
        if (parent instanceof ArrayNode array && replacement == null) {
            array.remove(pointer.last().getMatchingIndex());
        } else if (parent instanceof ArrayNode array) {
            array.add(replacement);
        } else if (replacement == null) {
            ((ObjectNode) parent).remove(pointer.last().getMatchingProperty());
        } else {
            ((ObjectNode) parent).set(pointer.last().getMatchingProperty(), replacement);
        }
        assertThat(copy).isNotEqualTo(FIRST.root());
        return new OpenApiDocument(copy);
    }
}
