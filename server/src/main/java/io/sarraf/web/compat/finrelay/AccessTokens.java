package io.sarraf.web.compat.finrelay;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.sarraf.merchant.ApiKey;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.secret.Secret;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.Query;
import io.sarraf.web.http.Responses;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;

/** OAuth client credentials. A token represents the secret key that it was issued for, and expires with that key. */
record AccessTokens(CompatServices services) {
    private static final String ACCESS = "finrelay access";
    private static final String REFRESH = "finrelay refresh";
    private static final Duration TOKEN_LIFETIME = Duration.ofHours(1);

    private record Issued(String accessToken, String tokenType, String refreshToken, long expiresIn) {}

    private record Refused(String error, String errorDescription) {}

    ApiKey authenticate(Context context) {
        return services.jwts()
                .subjectOf(ACCESS, ApiPipeline.bearer(context))
                .flatMap(services.keys()::findValid)
                .orElseThrow(() -> new Rejection(
                        Rejection.Kind.UNAUTHENTICATED,
                        "invalid_token",
                        "The access token is missing, wrong or expired."));
    }

    void issue(Context context) {
        services.limiter().admitByAddress(context);
        Query form;
        try {
            form = Query.ofForm(context);
        } catch (Rejection malformed) {
            Responses.json(
                    context,
                    refused(400, "invalid_request", "The body must be a percent-encoded form, with each field once."));
            return;
        }
        String[] client = basic(context).orElse(new String[] {
            form.text("client_id").or(""), form.text("client_secret").or("")
        });
        ApiKey key = services.keys()
                .authenticate(new Secret(client[1]))
                .filter(found -> found.kind() == ApiKey.Kind.SECRET
                        && found.tenant().merchantId().equals(client[0]))
                .orElse(null);
        Responses.json(
                context,
                key == null
                        ? refused(
                                401,
                                "invalid_client",
                                "client_id must be the merchant's id, and client_secret its secret key.")
                        : grant(form, key));
    }

    private Answer grant(Query form, ApiKey key) {
        String type = form.text("grant_type").or("");
        if (type.equals("refresh_token")) {
            if (services.jwts()
                    .subjectOf(REFRESH, form.text("refresh_token").orNull())
                    .filter(key.id()::equals)
                    .isEmpty()) {
                return refused(400, "invalid_grant", "The refresh token is wrong or expired.");
            }
        } else if (!type.equals("client_credentials")) {
            return refused(400, "unsupported_grant_type", "grant_type must be client_credentials or refresh_token.");
        }
        return Answer.ok(new Issued(
                services.jwts().issue(ACCESS, key.id(), TOKEN_LIFETIME),
                "Bearer",
                services.jwts().issue(REFRESH, key.id(), Duration.ofDays(1)),
                TOKEN_LIFETIME.toSeconds()));
    }

    private static Optional<String[]> basic(Context context) {
        try {
            return Optional.ofNullable(context.header("Authorization"))
                    .filter(header -> header.regionMatches(true, 0, "Basic ", 0, 6))
                    .map(header -> new String(
                                    Base64.getDecoder()
                                            .decode(header.substring(6).strip()),
                                    UTF_8)
                            .split(":", 2))
                    .filter(parts -> parts.length == 2);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Answer refused(int status, String error, String description) {
        return new Answer(status, Json.publish(new Refused(error, description)));
    }
}
