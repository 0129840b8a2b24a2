package io.sarraf;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.sarraf.ledger.Ledger;
import io.sarraf.ledger.Posting;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentLifecycle;
import io.sarraf.payment.loop.PaymentLoop;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.rail.Rail;
import io.sarraf.rail.routing.RailCallExecutor;
import io.sarraf.vault.Vault;
import io.sarraf.webhook.Events;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.sarraf");

    /** From the top down. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("app"),
            List.of("web"),
            List.of("billing", "backoffice"),
            List.of("payment"),
            List.of("rail"),
            List.of("merchant", "customer", "risk", "vault", "ledger", "webhook", "identity"),
            List.of("platform"),
            List.of("client"));

    @Test
    void importsRunDownwardsOnly() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(layer, layer + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
                    .check(CODE);
        }
    }

    @Test
    void everyPackageHasALayer() {
        noClasses()
                .that()
                .doNotHaveSimpleName("package-info")
                .should()
                .resideOutsideOfPackages(packages(LAYERS))
                .check(CODE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.sarraf.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theWebLayerHasNoSqlAndNoMoneyRules() {
        noClasses()
                .that()
                .resideInAPackage("io.sarraf.web..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Sql.class, Row.class, Posting.class, PaymentLifecycle.class, PaymentLoop.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("java.sql..")
                .check(CODE);
    }

    @Test
    void theCoreDoesNoInputOrOutputAndReadsNoClock() {
        noClasses()
                .that()
                .resideInAPackage("io.sarraf.payment.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.sarraf.platform.db..",
                        "java.sql..",
                        "java.io..",
                        "java.nio..",
                        "java.util.concurrent..",
                        "org.slf4j..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(
                        InstantSource.class,
                        Rail.class,
                        RailCallExecutor.class,
                        Vault.class,
                        Ledger.class,
                        Events.class,
                        Merchants.class)
                .orShould()
                .callMethod(Instant.class, "now")
                .check(CODE);
    }

    @Test
    void thePaymentCoreKnowsNoRailAdapter() {
        noClasses()
                .that()
                .resideInAnyPackage("io.sarraf.payment..", "io.sarraf.rail..")
                .and()
                .resideOutsideOfPackage("io.sarraf.rail.adapter..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.sarraf.rail.adapter..")
                .check(CODE);
    }

    private static String[] packages(List<List<String>> layers) {
        return layers.stream()
                .flatMap(List::stream)
                .map(name -> "io.sarraf." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void onlyThePaymentLoopSavesAPayment() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.sarraf.payment.loop")
                .should()
                .callMethod(PaymentStore.class, "save", Payment.class, Change.class, Instant.class, Consumer.class)
                .check(CODE);
    }

    @Test
    void onlyTheRouteTableKnowsTheCompatibleApis() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.sarraf.web.compat..")
                .and()
                .doNotHaveFullyQualifiedName("io.sarraf.app.RouteTable")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.sarraf.web.compat..")
                .check(CODE);
        slices().matching("io.sarraf.web.compat.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CODE);
    }

    @Test
    void noRecordIsBuiltFromMoreThanTenPositionalArguments() {
        noClasses()
                .that()
                .haveSimpleNameNotEndingWith("Builder")
                .should()
                .callConstructorWhere(DescribedPredicate.describe(
                        "a record's constructor takes more than ten arguments: mark the record @WithBuilder",
                        call -> call.getTargetOwner().isRecord()
                                && call.getTarget().getRawParameterTypes().size() > 10))
                .check(CODE);
    }
}
