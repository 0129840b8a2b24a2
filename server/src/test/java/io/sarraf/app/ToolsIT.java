package io.sarraf.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Npm;
import io.sarraf.testing.ServerProcess;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestPostgres;
import io.sarraf.testing.Testing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A merchant developer's tools, as processes of their own. */
class ToolsIT {
    private static final String PROGRAM = """
            import { Configuration, PaymentsApi, WebhooksApi } from './index';

            export async function payAndRefund(basePath: string, accessToken: string) {
              const api = new PaymentsApi(new Configuration({ basePath, accessToken }));
              const card = { number: '4242424242424242', expMonth: 12, expYear: 2060, cvc: '737' };
              const payment = await api.createPayment({
                idempotencyKey: 'order-1',
                paymentRequest: { amount: 9000, currency: 'MAD', paymentMethod: { type: 'card', card } },
              });
              const refund = await api.createRefund({ id: payment.id, refundRequest: { amount: 2500 } });
              const after = await api.getPayment({ id: payment.id });
              const events = await new WebhooksApi(new Configuration({ basePath, accessToken })).listEvents({});
              return [payment.status, refund.status, after.amountRefunded, events.data[0].type].join(' ');
            }
            """;

    @TempDir
    Path scratch;

    @Test
    void theCommandFindsALocalServerAndAGeneratedTypeScriptClientPaysAndRefunds() throws Exception {
        try (var server =
                ServerProcess.serve(scratch.resolve("data"), Map.of(), "--database-url", new TestPostgres().url())) {
            Shop shop = server.sandboxShop();
            run(
                    ProcessHandle.current().info().command().orElseThrow(),
                    "-jar",
                    Path.of("target/tools/openapi-generator-cli.jar")
                            .toAbsolutePath()
                            .toString(),
                    "generate",
                    "-g",
                    "typescript-fetch",
                    "-i",
                    server.url() + "/openapi.json",
                    "-o",
                    "client");
            Files.writeString(scratch.resolve("client/main.ts"), PROGRAM);
            run(
                    Npm.module(".bin/tsc").toString(),
                    "--outDir",
                    "built",
                    "--module",
                    "nodenext",
                    "--target",
                    "es2020",
                    "client/main.ts");

            assertThat(run(
                            "node",
                            "-e",
                            "require('./built/main').payAndRefund(...process.argv.slice(1)).then(console.log)",
                            server.url(),
                            shop.api().key()))
                    .contains("captured succeeded 2500 payment.refunded");
            shop.assertBalance(6500, 6500);

            assertThat(run(Path.of("../sarraf").toAbsolutePath().toString(), "payments", "list"))
                    .contains("partially_refunded", "90.00 MAD");
            assertThat(scratch.resolve("data/postgres"))
                    .as("a database started by the command")
                    .doesNotExist();
        }
    }

    private String run(String... command) {
        return Testing.run(scratch, Map.of("JDK_JAVA_OPTIONS", ServerProcess.QUICK_START), command)
                .succeeds();
    }
}
