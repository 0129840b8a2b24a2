package io.sarraf.risk;

import static io.sarraf.platform.db.Sql.OF_TENANT;
import static java.util.Objects.requireNonNull;

import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.vault.CardNumber;
import java.time.Instant;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers the facts that the {@link RiskRules} judge an attempt by, and remembers declines for the next one. */
public final class RiskAssessor {
    private static final String FRAUD_TEST_CARD = "4000000000000259";

    private final Database database;
    private final Keyring keyring;
    private final RiskPolicies policies;

    /** @param address as {@link io.sarraf.platform.text.IpAddresses#subscriber} writes it */
    public record Payer(
            @Nullable CardNumber card,
            @Nullable String fingerprint,
            @Nullable String email,
            @Nullable String address) {}

    public RiskAssessor(Database database, Keyring keyring, RiskPolicies policies) {
        this.database = database;
        this.keyring = keyring;
        this.policies = policies;
    }

    public RiskAssessment assess(Tenant tenant, Payer payer, long amount, Currency currency, Instant now) {
        RiskPolicies.Policy policy = policies.cached(tenant);
        Map<PayerAttribute, String> attributes = attributesOf(payer);
        Set<PayerAttribute> blocked = attributes.entrySet().stream()
                .filter(attribute -> policy.blocked().contains(Map.entry(attribute.getKey(), attribute.getValue())))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());

        Map<String, PayerAttribute> subjects = new TreeMap<>();
        if (policy.settings().burstRules()) {
            attributes.remove(PayerAttribute.BIN);
            attributes.forEach((attribute, value) -> subjects.put(
                    keyring.fingerprint("risk " + attribute, tenant + value).substring(0, 24), attribute));
        }
        Map<PayerAttribute, Integer> declines = new EnumMap<>(PayerAttribute.class);
        if (!subjects.isEmpty()) {
            database.list(
                            Sql.of(
                                    "select subject, count(*) from risk_declines " + OF_TENANT
                                            + " and subject = any(?) and declined_at > ? group by subject",
                                    tenant,
                                    subjects.keySet(),
                                    now.minus(RiskRules.WINDOW)),
                            row -> Map.entry(requireNonNull(subjects.get(row.text("subject"))), row.integer("count")))
                    .forEach(count -> declines.put(count.getKey(), count.getValue()));
        }
        boolean testCard = !tenant.livemode()
                && payer.card() != null
                && payer.card().reveal().equals(FRAUD_TEST_CARD);
        return RiskRules.assess(
                new RiskRules.Facts(amount, currency, blocked, declines, testCard),
                policy.settings(),
                List.copyOf(subjects.keySet()));
    }

    /** Counts a decline, in the commit that records it, and clears out some that no longer count. */
    public static void countDecline(
            Commit commit, Tenant tenant, String operationId, RiskAssessment assessment, Instant now) {
        if (assessment.subjects().isEmpty()) {
            return;
        }
        commit.add(Sql.of(
                "insert into risk_declines (merchant_id, livemode, subject, operation_id, declined_at) select ?, ?, unnest(?), ?, ? from guard",
                tenant,
                assessment.subjects(),
                operationId,
                now));
        commit.add(Sql.of(
                        "delete from risk_declines " + OF_TENANT
                                + " and exists (select from guard) and (subject, operation_id) in",
                        tenant)
                .add(
                        "(select subject, operation_id from risk_declines " + OF_TENANT
                                + " and declined_at < ? limit 20 for update skip locked)",
                        tenant,
                        now.minus(RiskRules.WINDOW)));
    }

    private static Map<PayerAttribute, String> attributesOf(Payer payer) {
        Map<PayerAttribute, String> attributes = new EnumMap<>(PayerAttribute.class);
        Optional.ofNullable(payer.fingerprint())
                .ifPresent(fingerprint -> attributes.put(PayerAttribute.CARD, fingerprint));
        Optional.ofNullable(payer.card()).ifPresent(card -> attributes.put(PayerAttribute.BIN, card.first6()));
        Optional.ofNullable(payer.email())
                .ifPresent(email -> attributes.put(PayerAttribute.EMAIL, email.toLowerCase(Locale.ROOT)));
        Optional.ofNullable(payer.address()).ifPresent(address -> attributes.put(PayerAttribute.IP, address));
        return attributes;
    }
}
