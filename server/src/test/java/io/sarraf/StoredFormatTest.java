package io.sarraf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import io.sarraf.backoffice.payout.Batch;
import io.sarraf.backoffice.reconciliation.Reconciliation;
import io.sarraf.billing.Mandate;
import io.sarraf.billing.PaymentLink;
import io.sarraf.identity.Participant;
import io.sarraf.merchant.Branding;
import io.sarraf.merchant.FeeSchedule;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.merchant.RateLimits;
import io.sarraf.merchant.Terminals;
import io.sarraf.payment.core.Cases;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Terms;
import io.sarraf.rail.RailSetup;
import io.sarraf.risk.RiskSettings;
import io.sarraf.testing.Testing;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Records that are kept as JSON are a format. {@code stored-format.txt} lists every name in them, so a rename, which would
 * make old rows unreadable, cannot pass unseen. Add lines to that file; never change or remove one.
 */
class StoredFormatTest {
    private static final List<Class<?>> STORED = List.of(
            Terms.class,
            Operation.class,
            Mandate.Plan.class,
            Mandate.Standing.class,
            PaymentLink.Offer.class,
            Participant.Profile.class,
            MerchantAccounts.BankAccount.class,
            Branding.class,
            FeeSchedule.class,
            RateLimits.class,
            Terminals.Terminal.class,
            RiskSettings.class,
            Cases.class,
            Batch.Debtor.class,
            Reconciliation.Counts.class,
            Reconciliation.Finding.class,
            RailSetup.Settings.class,
            Testing.unchecked(() -> Class.forName("io.sarraf.rail.iso8583.Requests$Note")),
            Testing.unchecked(() -> Class.forName("io.sarraf.rail.iso8583.Requests$Pan")),
            Testing.unchecked(() -> Class.forName("io.sarraf.rail.stripe.Attempts$Note")),
            Testing.unchecked(() -> Class.forName("io.sarraf.rail.onepay.OnePayRail$Note")),
            Testing.unchecked(() -> Class.forName("io.sarraf.web.compat.evonet.Echo")),
            Testing.unchecked(() -> Class.forName("io.sarraf.web.compat.finrelay.Echo")));

    @Test
    void everyStoredNameIsOnRecord() throws IOException {
        Set<String> names = new TreeSet<>();
        Set<Class<?>> seen = new HashSet<>();
        STORED.forEach(type -> describe(type, seen, names));
        Files.write(Path.of("target/stored-format.txt"), names);

        assertThat(names)
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("src/test/resources/stored-format.txt")));
    }

    private static void describe(Type generic, Set<Class<?>> seen, Set<String> names) {
        if (generic instanceof ParameterizedType container) {
            Stream.of(container.getActualTypeArguments()).forEach(item -> describe(item, seen, names));
        } else if (generic instanceof Class<?> type && type.getName().startsWith("io.sarraf.") && seen.add(type)) {
            String name = type.getName().substring("io.sarraf.".length());
            if (type.isEnum()) {
                Stream.of(type.getEnumConstants()).forEach(constant -> names.add(name + " = " + constant));
            } else if (type.isRecord()) {
                for (RecordComponent field : type.getRecordComponents()) {
                    names.add(name + " . " + field.getName() + " : "
                            + field.getType().getSimpleName());
                    describe(field.getGenericType(), seen, names);
                }
            } else {
                for (JsonSubTypes.Type kind :
                        type.getAnnotation(JsonSubTypes.class).value()) {
                    names.add(name + " / " + kind.name());
                    describe(kind.value(), seen, names);
                }
            }
        }
    }
}
