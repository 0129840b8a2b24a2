package io.sarraf.rail.adapter.onepay;

import io.sarraf.client.paynow.OnePayConfig;
import io.sarraf.client.paynow.Provider;
import io.sarraf.identity.Participant;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.rail.Rail;
import io.sarraf.rail.account.RailNotes;
import io.sarraf.rail.account.RailType;
import io.sarraf.rail.method.Institution;
import io.sarraf.vault.ExpiringSecrets;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The rail type {@code onepay}. */
public record OnePayType(RailNotes notes, ExpiringSecrets expiringSecrets) implements RailType {
    private static final String REGION = "LY";

    @Override
    public String name() {
        return "onepay";
    }

    @Override
    public Set<String> secrets() {
        return Set.of("api_key", "secret_key", "signing_secret");
    }

    @Override
    public Function<String, Rail> read(Fields config, Mode mode) {
        OnePayConfig keys = OnePayConfig.of(
                RailType.endpoint(config, "base_url").required(),
                key(config, "api_key").required(),
                key(config, "secret_key").required());
        Field<String> clientId = key(config, "client_id");
        OnePayConfig signed = key(config, "signing_secret")
                .map(secret -> keys.withSigning(clientId.required(), secret))
                .or(keys);
        var offer = new OnePayRail.Offer(
                config.currencies("currencies").or(List.of(Currency.getInstance("LYD"))),
                // OnePay lists them only within a session, and a checkout must show them before it has one.
                config.objects("institutions", 100)
                        .map(all -> all.stream().map(OnePayType::institution).toList())
                        .or(List.of(new Institution(
                                "PayNow",
                                "PayNow",
                                Institution.Kind.WALLET,
                                REGION,
                                List.of(Participant.AuthMode.OTP)))),
                config.choice("qr_provider", Provider.class).or(Provider.ONEPAY));
        Duration timeout = RailType.timeout(config);
        return id -> new OnePayRail(new OnePaySessions(signed, timeout, expiringSecrets), notes, offer, timeout);
    }

    private static Field<String> key(Fields config, String name) {
        return config.text(name, 2_000)
                .check(text -> text.matches("[!-~]+"), "must be printable ASCII, with no spaces");
    }

    private static Institution institution(Fields item) {
        return new Institution(
                key(item, "code").required(),
                item.name("name").required(),
                item.choice("type", Institution.Kind.class).or(Institution.Kind.BANK),
                REGION,
                List.of(Participant.AuthMode.OTP));
    }
}
