package io.sarraf.web.compat.openwave;

import io.sarraf.testing.Api;
import io.sarraf.testing.Response;
import io.sarraf.testing.Testing;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** A front end that takes a session's checkout steps. */
record Payer(Api api, String path) {
    static Payer of(Response session) {
        String url = session.text("/checkout_url");
        String token = Testing.unchecked(() -> Api.HTTP.send(
                        HttpRequest.newBuilder(URI.create(url))
                                .header("X-Forwarded-For", Testing.someAddress())
                                .build(),
                        HttpResponse.BodyHandlers.discarding()))
                .headers()
                .firstValue("X-Session-Token")
                .orElseThrow();
        return new Payer(
                new Api(url.replaceFirst("/compat/.*", ""), null).with("X-Session-Token", token),
                OpenWave.GATEWAY + "/session/" + session.text("/session_id"));
    }

    Response step(String name, String body, Object... values) {
        return api.post(path + "/" + name, body, values);
    }

    Response pay(String iban, String code) {
        step("resolve-payer", "{payer_iban: ?}", iban).is(200);
        step("select-auth", "{auth_mode: 'OTP'}").is(200);
        return step("confirm", "{otp_code: ?}", code);
    }
}
