package io.sarraf.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.testing.ServerProcess;
import io.sarraf.testing.Shop;
import io.sarraf.testing.Testing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the release archive as an operator gets it, outside the source tree. */
class ReleaseIT {
    /** A runtime with fewer modules than any JRE has, and no compiler. */
    private static final String JRE_MODULES =
            "java.se,jdk.charsets,jdk.localedata,jdk.management,jdk.net,jdk.security.auth,jdk.unsupported";

    @TempDir
    Path scratch;

    private Path sarraf;

    @Test
    void itServesIsBackedUpWhileServingAndIsRestoredElsewhere() throws Exception {
        String archive = Testing.run(
                        scratch,
                        Map.of(),
                        Path.of("../scripts/release").toAbsolutePath().toString(),
                        scratch.toString())
                .succeeds()
                .strip();
        Testing.run(scratch, Map.of(), "tar", "xf", archive).succeeds();
        Path home = Path.of(archive.replace(".tar.gz", ""));
        sarraf = Files.createSymbolicLink(scratch.resolve("sarraf"), home.resolve("bin/sarraf"));
        Testing.run(
                        scratch,
                        Map.of(),
                        Path.of(System.getProperty("java.home"), "bin", "jlink").toString(),
                        "--add-modules",
                        JRE_MODULES,
                        "--output",
                        "jre")
                .succeeds();
        Map<String, String> bare = Map.of("JAVA_HOME", scratch.resolve("jre").toString());
        assertThat(List.of("LICENSE", "NOTICE", "docs/operations/production.md", "sarraf.service"))
                .allMatch(file -> Files.exists(home.resolve(file)));

        JsonNode payment;
        String card;
        try (var server = ServerProcess.serve(sarraf, scratch.resolve("data"), bare)) {
            Shop shop = server.sandboxShop();
            payment = shop.api()
                    .idempotent("order-1")
                    .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{description: ?}", "tab\tback\\slash \\. كتاب"))
                    .is(201)
                    .body();
            card = shop.save(Shop.APPROVED);

            assertThat(run("backup", "one.zip").succeeds()).contains("1 payments");
            assertThat(run("backup", "one.zip").fails()).contains("exists");
            assertThat(run("restore", "one.zip").fails()).contains("in use already");
            shop.pay().is(201);
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(scratch.resolve("one.zip"))))
                .isEqualTo("rw-------");
        assertThat(run("backup", "two.zip").succeeds())
                .as("with no server running")
                .contains("2 payments");
        assertThat(run("backup", "three.zip", "--data-dir", "typo").fails()).contains("There is no database");

        assertThat(run("restore", "one.zip", "--data-dir", "elsewhere").succeeds())
                .contains("Restored 1 payments");
        for (String file : List.of("master.key", "sandbox.json")) {
            Files.copy(
                    scratch.resolve("data").resolve(file),
                    scratch.resolve("elsewhere").resolve(file));
        }
        try (var server = ServerProcess.serve(sarraf, scratch.resolve("elsewhere"), Map.of())) {
            Shop shop = server.sandboxShop();
            assertThat(shop.api()
                            .idempotent("order-1")
                            .post(
                                    Shop.PAYMENTS,
                                    Shop.payment(Shop.APPROVED, "{description: ?}", payment.path("description")))
                            .body())
                    .isEqualTo(payment);
            shop.get(payment.path("id").asText()).is(200, "{description: ?}", payment.path("description"));
            shop.pay("{payment_method: null, payment_method_id: ?}", card).is(201, "{status: 'captured'}");
            shop.assertBalance(18_000, 18_000);
            server.admin().get("/admin/v1/audit").is(200, "{ok: true}");
        }
    }

    private Testing.Ran run(String... arguments) {
        return Testing.run(
                scratch,
                Map.of("SARRAF_JAVA_OPTS", ServerProcess.QUICK_START),
                Stream.concat(Stream.of(sarraf.toString()), Stream.of(arguments))
                        .toArray(String[]::new));
    }
}
