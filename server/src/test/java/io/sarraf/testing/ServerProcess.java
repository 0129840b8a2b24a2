package io.sarraf.testing;

import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.app.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sarraf as a process of its own, which a test can signal. */
public final class ServerProcess implements AutoCloseable {
    /** The JVM's options for a process that lives for seconds. */
    public static final String QUICK_START =
            "-Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    private static final Pattern READY = Pattern.compile("ready at (\\S+)");

    private final Process process;
    private final Path dataDir;
    private final Path log;

    /** A node with the test bank's rails, which the command has no flag for. */
    public static final class WithBank {
        private WithBank() {}

        public static void main(String[] arguments) {
            var node = new Node(
                    TestGateway.settings(Path.of(arguments[0]), arguments[1], List.of("127.0.0.1")),
                    FakeBankRail.accounts(arguments[2]));
            Runtime.getRuntime().addShutdownHook(new Thread(node::close));
            node.start();
            System.out.println("ready at " + node.baseUrl());
        }
    }

    private ServerProcess(Path dataDir, List<String> command, Map<String, String> environment) throws IOException {
        this.dataDir = dataDir;
        this.log = Files.createTempFile(dataDir.getParent(), "server", ".log");
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SARRAF_"));
        builder.environment().putAll(environment);
        builder.environment().put("SARRAF_JAVA_OPTS", ServerProcess.QUICK_START);
        process = builder.start();
    }

    /** Runs {@code ./sarraf serve}, on a free port unless one is given. */
    public static ServerProcess serve(Path dataDir, Map<String, String> environment, String... flags)
            throws IOException {
        return serve(Path.of("../sarraf"), dataDir, environment, flags);
    }

    public static ServerProcess serve(Path launcher, Path dataDir, Map<String, String> environment, String... flags)
            throws IOException {
        List<String> command = new ArrayList<>(
                List.of(launcher.toAbsolutePath().toString(), "serve", "--data-dir", dataDir.toString()));
        command.addAll(List.of(flags));
        Map<String, String> variables = new HashMap<>(environment);
        variables.putIfAbsent("SARRAF_PORT", "0");
        return new ServerProcess(dataDir, command, variables);
    }

    public static ServerProcess withBank(TestPostgres database, FakeBank bank) throws IOException {
        return withBank(database.dataDir(), database.url(), bank);
    }

    public static ServerProcess withBank(Path dataDir, String databaseUrl, FakeBank bank) throws IOException {
        return new ServerProcess(
                dataDir,
                List.of(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        WithBank.class.getName(),
                        dataDir.toString(),
                        databaseUrl,
                        bank.url()),
                Map.of("SARRAF_LOG_LEVEL", "WARN", "JDK_JAVA_OPTIONS", QUICK_START));
    }

    /** Waits until it is ready. */
    public String url() {
        eventually(() -> assertThat(READY.matcher(output()).find() || !process.isAlive())
                .as(output())
                .isTrue());
        Matcher ready = READY.matcher(output());
        assertThat(ready.find()).as(output()).isTrue();
        return ready.group(1);
    }

    public Shop sandboxShop() {
        return Shop.sandbox(url(), sandbox());
    }

    public Api admin() {
        return new Api(url(), sandbox().path("admin_key").asText());
    }

    public JsonNode sandbox() {
        return json(Testing.unchecked(() -> Files.readString(dataDir.resolve("sandbox.json"))));
    }

    public String output() {
        return Testing.unchecked(() -> Files.readString(log));
    }

    /** Waits for a start that must fail, and gives what it said. */
    public String refusal() throws InterruptedException {
        eventually(() -> assertThat(process.isAlive()).as(output()).isFalse());
        assertThat(process.waitFor()).as(output()).isEqualTo(1);
        assertThat(output()).doesNotContain("\tat ");
        return output();
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    public void terminate() {
        process.destroy();
    }

    @Override
    public void close() {
        terminate();
        process.onExit().join();
    }
}
