package io.sarraf.rail.adapter.iso8583;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.platform.db.Database;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.rail.Rail;
import io.sarraf.rail.account.RailNotes;
import io.sarraf.rail.account.RailType;
import io.sarraf.vault.ExpiringSecrets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** The rail type {@code iso8583}: an acquirer's host. */
public record Iso8583Type(Database database, RailNotes notes, ExpiringSecrets expiringSecrets, InstantSource clock)
        implements RailType {
    @Override
    public String name() {
        return "iso8583";
    }

    @Override
    public Set<String> secrets() {
        return Set.of();
    }

    @Override
    public Function<String, Rail> read(Fields config, Mode mode) {
        Duration timeout = RailType.timeout(config);
        Field<SSLContext> trusted =
                config.text("ca_certificate", 64_000).parse(Iso8583Type::trusting, "must be certificates in PEM");
        var address = new HostSession.Address(
                config.text("host", 253)
                        .check(host -> host.matches("[\\w.:-]+"), "must be a host name or an address")
                        .required(),
                config.number("port", 1, 65_535).map(Long::intValue).required(),
                config.flag("tls").or(true) ? trusted.value().orElseGet(Iso8583Type::systemTrust) : null,
                timeout,
                Duration.ofSeconds(config.number("echo_seconds", 1, 3_600).or(30L)));
        var acceptor = new CardAcceptor(
                new CardAcceptor.Ids(
                        ascii(config, "terminal_id", 8).required(),
                        ascii(config, "merchant_id", 15).required(),
                        config.text("acquirer_id", 11)
                                .check(id -> id.matches("\\d+"), "must be digits")
                                .orNull()),
                config.text("mcc", 4)
                        .check(code -> code.matches("\\d{4}"), "must be four digits")
                        .or("5999"),
                ascii(config, "name_location", 40).orNull(),
                config.text("time_zone", 100)
                        .check(ZoneId.getAvailableZoneIds()::contains, "must be a zone such as Africa/Tripoli")
                        .map(ZoneId::of)
                        .or(ZoneOffset.UTC));
        Duration cardRetention = Duration.ofDays(config.number("keep_card_days", 0, 540)
                .check(days -> days == 0 || days >= 10, "must be 0, or at least 10 so that it outlasts a hold")
                .or(180L));
        AcquirerProfile profile =
                config.object("profile").map(AcquirerProfile::read).or(AcquirerProfile.DEFAULT);
        return id -> {
            var traces = new TraceNumbers(database, clock);
            var session = new HostSession(address, new MessageCodec(profile), traces);
            session.start();
            return new Iso8583Rail(
                    id,
                    session,
                    new RequestMessages(acceptor, profile),
                    traces,
                    notes,
                    expiringSecrets,
                    timeout,
                    cardRetention);
        };
    }

    private static Field<String> ascii(Fields config, String name, int max) {
        return config.text(name, max).check(text -> text.matches("[!-~][ -~]*"), "must be printable ASCII");
    }

    private static Optional<SSLContext> trusting(String pem) {
        try {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate : CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(pem.getBytes(UTF_8)))) {
                store.setCertificateEntry("ca" + store.size(), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return store.size() == 0 ? Optional.empty() : Optional.of(context);
        } catch (GeneralSecurityException | IOException e) {
            return Optional.empty();
        }
    }

    private static SSLContext systemTrust() {
        try {
            return SSLContext.getDefault();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
