package io.sarraf.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.platform.Json;
import io.sarraf.platform.idempotency.Answer;
import java.util.Map;
import java.util.Set;

/**
 * Hides the fields that let their reader act as the payer, and so cancel a payment or a mandate. A key that may not do
 * that itself gets these fields as null on every route.
 */
final class PayerCredentialFilter {
    private static final Set<String> NAMES = Set.of(
            "checkout_url",
            "payment_url",
            "client_secret",
            "consent_url",
            "next_action",
            "threeDsData",
            "threeDSData",
            "redirectData",
            "redirect_url");

    private PayerCredentialFilter() {}

    static Answer removeFrom(Answer answer) {
        if (NAMES.stream().noneMatch(answer.body()::contains)) {
            return answer;
        }
        JsonNode body = Json.load(answer.body(), JsonNode.class);
        remove(body);
        return new Answer(answer.status(), body.toString());
    }

    private static void remove(JsonNode node) {
        if (node instanceof ObjectNode object) {
            NAMES.stream().filter(object::has).forEach(object::putNull);
            object.propertyStream()
                    .filter(field -> !field.getKey().equals("metadata"))
                    .map(Map.Entry::getValue)
                    .forEach(PayerCredentialFilter::remove);
        } else {
            node.forEach(PayerCredentialFilter::remove);
        }
    }
}
