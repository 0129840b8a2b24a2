package io.sarraf;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.sarraf.backoffice.payout.PayoutBatch;
import io.sarraf.backoffice.reconciliation.Reconciliation;
import io.sarraf.billing.Mandate;
import io.sarraf.billing.PaymentLink;
import io.sarraf.identity.Participant;
import io.sarraf.merchant.Branding;
import io.sarraf.merchant.FeeSchedule;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.merchant.PayoutPolicy;
import io.sarraf.merchant.RateLimits;
import io.sarraf.merchant.Suspension;
import io.sarraf.merchant.Terminals;
import io.sarraf.payment.core.BackOfficeCases;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.Json;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Failure;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.account.RailSetup;
import io.sarraf.risk.RiskSettings;
import io.sarraf.testing.Testing;
import io.sarraf.vault.CardSummary;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Records that are stored as JSON are a format. {@code stored-format.txt} lists every name in that JSON, so a rename that
 * would make old rows unreadable fails here. Java names are not in the list, and may change. Add lines to that file; never
 * change or remove one.
 */
class StoredFormatTest {
    /** Each stored type, with its name in the list. */
    private static final Map<Class<?>, String> STORED = Map.ofEntries(
            entry(PaymentTerms.class, "payment_terms"),
            entry(Operation.class, "operation"),
            entry(BackOfficeCases.class, "payment_cases"),
            entry(PaymentMethod.class, "payment_method"),
            entry(CardSummary.class, "card_summary"),
            entry(Failure.class, "failure"),
            entry(PayerAction.class, "payer_action"),
            entry(Approval.Transfer.class, "bank_transfer"),
            entry(Mandate.Plan.class, "mandate_plan"),
            entry(Mandate.State.class, "mandate_standing"),
            entry(PaymentLink.Offer.class, "link_offer"),
            entry(Participant.Profile.class, "participant_profile"),
            entry(MerchantAccounts.BankAccount.class, "merchant_account"),
            entry(Branding.class, "branding"),
            entry(FeeSchedule.class, "fee_schedule"),
            entry(RateLimits.class, "rate_limits"),
            entry(Terminals.Terminal.class, "terminal"),
            entry(RiskSettings.class, "risk_settings"),
            entry(PayoutBatch.Debtor.class, "batch_debtor"),
            entry(PayoutBatch.HeldBack.class, "batch_held_back"),
            entry(PayoutPolicy.class, "payout_policy"),
            entry(Suspension.class, "suspension"),
            entry(Reconciliation.Counts.class, "reconciliation_counts"),
            entry(Reconciliation.Finding.class, "reconciliation_line"),
            entry(RailSetup.Settings.class, "rail_settings"),
            entry(nonPublic("io.sarraf.vault.Vault$Contents"), "vault_card"),
            entry(nonPublic("io.sarraf.app.SandboxFile$Contents"), "sandbox_file"),
            entry(nonPublic("io.sarraf.platform.schema.BackupManifest"), "backup_manifest"),
            entry(nonPublic("io.sarraf.rail.adapter.iso8583.RequestMessages$Note"), "iso8583_note"),
            entry(nonPublic("io.sarraf.rail.adapter.iso8583.RequestMessages$Pan"), "iso8583_card"),
            entry(nonPublic("io.sarraf.rail.adapter.stripe.StripeAttempts$Note"), "stripe_note"),
            entry(nonPublic("io.sarraf.rail.adapter.onepay.OnePayRail$Note"), "onepay_note"),
            entry(nonPublic("io.sarraf.web.compat.evonet.EchoedFields"), "evonet_memo"),
            entry(nonPublic("io.sarraf.web.compat.finrelay.EchoedFields"), "finrelay_memo"));

    @Test
    void everyStoredNameIsOnRecord() throws IOException {
        Set<String> lines = new TreeSet<>();
        STORED.forEach((type, name) -> describeContents(name, type, lines));
        Files.write(Path.of("target/stored-format.txt"), lines);

        assertThat(lines)
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("src/test/resources/stored-format.txt")));
    }

    private static void describe(String path, Type generic, Set<String> lines) {
        if (generic instanceof ParameterizedType container) {
            Type[] items = container.getActualTypeArguments();
            String brackets = container.getRawType() == Map.class ? "{}" : "[]";
            describe(path + brackets, items[items.length - 1], lines);
        } else if (generic instanceof Class<?> type) {
            if (STORED.containsKey(type)) {
                lines.add(path + " : " + STORED.get(type));
            } else if (type.getName().startsWith("io.sarraf.")) {
                describeContents(path, type, lines);
            } else {
                lines.add(path + " : " + type.getSimpleName());
            }
        }
    }

    private static void describeContents(String path, Class<?> type, Set<String> lines) {
        if (type.isEnum()) {
            Stream.of(type.getEnumConstants()).forEach(constant -> lines.add(path + " = " + Json.store(constant)));
        } else if (type.isRecord()) {
            for (RecordComponent field : type.getRecordComponents()) {
                describe(path + "." + jsonName(field), field.getGenericType(), lines);
            }
        } else {
            String tag = type.getAnnotation(JsonTypeInfo.class).property();
            for (JsonSubTypes.Type kind : type.getAnnotation(JsonSubTypes.class).value()) {
                describeContents(path + "(" + tag + "=" + kind.name() + ")", kind.value(), lines);
            }
        }
    }

    private static String jsonName(RecordComponent field) {
        JsonProperty given = field.getAccessor().getAnnotation(JsonProperty.class);
        return given != null
                ? given.value()
                : new PropertyNamingStrategies.SnakeCaseStrategy().translate(field.getName());
    }

    private static Class<?> nonPublic(String name) {
        return Testing.unchecked(() -> Class.forName(name));
    }
}
