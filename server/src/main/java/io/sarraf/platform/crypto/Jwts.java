package io.sarraf.platform.crypto;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.security.PrivateKey;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * JSON Web Tokens. Tokens that only Sarraf reads have a key for each audience, so one kind cannot be used as another.
 */
public final class Jwts {
    private final Keyring keyring;
    private final InstantSource clock;

    public Jwts(Keyring keyring, InstantSource clock) {
        this.keyring = keyring;
        this.clock = clock;
    }

    /** RS256, for someone else to verify. */
    public static String signed(PrivateKey key, Map<String, Object> claims) {
        return sign(JWSAlgorithm.RS256, new RSASSASigner(key), claims);
    }

    public String issue(String audience, String subject, Duration lifetime) {
        Instant now = clock.instant();
        try {
            return sign(
                    JWSAlgorithm.HS256,
                    new MACSigner(key(audience)),
                    Map.of(
                            "aud",
                            audience,
                            "sub",
                            subject,
                            "iat",
                            now.getEpochSecond(),
                            "exp",
                            now.plus(lifetime).getEpochSecond()));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    /** @return its subject, unless it is not ours, is for another audience or has expired */
    public Optional<String> subjectOf(String audience, @Nullable String token) {
        try {
            SignedJWT jwt = SignedJWT.parse(requireNonNullElse(token, "").strip());
            if (!jwt.verify(new MACVerifier(key(audience)))) {
                return Optional.empty();
            }
            JWTClaimsSet claims = jwt.getJWTClaimsSet();
            return Optional.of(claims.getSubject())
                    .filter(subject ->
                            clock.instant().isBefore(claims.getExpirationTime().toInstant()));
        } catch (ParseException | JOSEException | NullPointerException e) {
            // The library throws the last of these for a header of "null".
            return Optional.empty();
        }
    }

    private static String sign(JWSAlgorithm algorithm, JWSSigner signer, Map<String, Object> claims) {
        var jwt = new JWSObject(new JWSHeader(algorithm), new Payload(claims));
        try {
            jwt.sign(signer);
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return jwt.serialize();
    }

    private byte[] key(String audience) {
        return HexFormat.of().parseHex(keyring.fingerprint("jwt key", audience));
    }
}
