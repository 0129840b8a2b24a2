package io.sarraf.web.compat;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.testing.Api;
import io.sarraf.testing.Shop;
import java.util.stream.Stream;

/** Callers with the credentials that the compatible APIs expect. */
final class CompatibleCallers {
    static final String CARD =
            "{number: '4242424242424242', exp_month: 12, exp_year: 2060, cvv: '123', cardholder_name: 'Payer', expiryMonth: '12', expiryYear: '60'}";

    private CompatibleCallers() {}

    static Api callerFor(Shop who) {
        return inEveryHeader(
                        who,
                        who.api().key(),
                        who.credentials().path("publishable_key").asText())
                .with("KeyID", who.id());
    }

    static Api inEveryHeader(Shop shop, String key, String publicKey) {
        Api evonet = shop.withHeaders("KeyID", shop.id(), "SignType", "Key-based");
        return key.isEmpty()
                ? evonet
                : Stream.of("X-API-Key", "Secret-Key", "X-OpenWave-Bank-Key", "X-OpenWave-Registry-Key")
                        .reduce(evonet, (api, header) -> api.with(header, key), (first, last) -> last)
                        .with("Api-Key", publicKey)
                        .with("Authorization", "Bearer " + key);
    }

    static Api finrelay(Shop who) {
        return new Api(
                who.api().baseUrl(),
                who.withHeaders()
                        .send(
                                "POST",
                                "/compat/finrelay/api/token",
                                ("grant_type=client_credentials&client_id=" + who.id() + "&client_secret="
                                                + who.api().key())
                                        .getBytes(UTF_8))
                        .is(200)
                        .text("/access_token"));
    }
}
