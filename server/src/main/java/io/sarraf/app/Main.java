package io.sarraf.app;

import io.sarraf.app.bench.BenchCommand;
import io.sarraf.platform.StartupFailure;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The {@code sarraf} command. */
@CommandLine.Command(
        name = "sarraf",
        description = "A self-hosted payment gateway.",
        subcommands = {ServeCommand.class, BenchCommand.class},
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        footer = "%nEvery flag is also a variable: --data-dir is SARRAF_DATA_DIR.")
public final class Main {
    private Main() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Sarraf " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setDefaultValueProvider(Main::fromEnvironment)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartupFailure)) {
                        throw failure;
                    }
                    command.getErr().println("sarraf: " + failure.getMessage());
                    return 1;
                })
                .execute(arguments));
    }

    private static @Nullable String fromEnvironment(CommandLine.Model.ArgSpec argument) {
        if (!(argument instanceof CommandLine.Model.OptionSpec option) || option.usageHelp() || option.versionHelp()) {
            return null;
        }
        String value = System.getenv(
                "SARRAF_" + option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT));
        if (value == null || value.isBlank()) {
            return null;
        }
        return option.type() == boolean.class
                ? Map.of("1", "true", "yes", "true", "0", "false", "no", "false")
                        .getOrDefault(value, value)
                : value;
    }
}
