package io.sarraf.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.app.bench.BenchCommand;
import io.sarraf.app.cli.AdjustmentCommands;
import io.sarraf.app.cli.AuditCommand;
import io.sarraf.app.cli.BalanceCommand;
import io.sarraf.app.cli.CommandEnvironment;
import io.sarraf.app.cli.DisputeCommands;
import io.sarraf.app.cli.ExitCode;
import io.sarraf.app.cli.FundsCommand;
import io.sarraf.app.cli.KeyCommands;
import io.sarraf.app.cli.LinkCommand;
import io.sarraf.app.cli.ListenCommand;
import io.sarraf.app.cli.MerchantCommands;
import io.sarraf.app.cli.PaymentCommands;
import io.sarraf.app.cli.PayoutAccountCommands;
import io.sarraf.app.cli.PayoutBatchCommands;
import io.sarraf.app.cli.RailCommands;
import io.sarraf.app.cli.TriggerCommand;
import io.sarraf.platform.error.StartupFailure;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The {@code sarraf} command. */
@CommandLine.Command(
        name = "sarraf",
        description = "A self-hosted payment gateway.",
        subcommands = {
            ServeCommand.class,
            PaymentCommands.class,
            LinkCommand.class,
            BalanceCommand.class,
            ListenCommand.class,
            TriggerCommand.class,
            MerchantCommands.class,
            KeyCommands.class,
            RailCommands.class,
            FundsCommand.class,
            AdjustmentCommands.class,
            PayoutAccountCommands.class,
            PayoutBatchCommands.class,
            DisputeCommands.class,
            AuditCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            BenchCommand.class
        },
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true)
public final class Main implements CommandEnvironment {
    private static final String FOOTER = """
            %nThe flags of serve, and --url, --data-dir and --json, are also variables: SARRAF_DATA_DIR. A local server's sandbox and admin keys are found in its \
            data folder. For other keys, set SARRAF_SECRET_KEY or SARRAF_ADMIN_KEY.%n""";

    private final Map<String, String> environment;

    private Main(Map<String, String> environment) {
        this.environment = environment;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Sarraf " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    public static void main(String[] arguments) {
        System.exit(run(
                System.getenv(),
                new PrintWriter(System.out, true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                arguments));
    }

    /** @return the exit code */
    public static int run(Map<String, String> environment, PrintWriter out, PrintWriter err, String... arguments) {
        var main = new Main(environment);
        var command = new CommandLine(main);
        command.getCommandSpec().usageMessage().footer(FOOTER, ExitCode.HELP);
        return command.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setDefaultValueProvider(main::fromEnvironment)
                .setParameterExceptionHandler((wrong, given) -> explain(wrong, err))
                .setExecutionExceptionHandler((failure, failed, parsed) -> {
                    if (!(failure instanceof StartupFailure)) {
                        throw failure;
                    }
                    err.println("sarraf: " + failure.getMessage());
                    return ExitCode.REFUSED;
                })
                .execute(arguments);
    }

    @Override
    public Map<String, String> environment() {
        return environment;
    }

    private static int explain(CommandLine.ParameterException wrong, PrintWriter err) {
        CommandLine command = wrong.getCommandLine();
        if (!command.getSubcommands().isEmpty() && !(wrong instanceof CommandLine.UnmatchedArgumentException)) {
            command.usage(err);
        } else {
            err.println("sarraf: " + String.valueOf(wrong.getMessage()).replace(", UNRECOGNIZED]", "]"));
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
            err.println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        }
        return ExitCode.USAGE;
    }

    private @Nullable String fromEnvironment(CommandLine.Model.ArgSpec argument) {
        if (!(argument instanceof CommandLine.Model.OptionSpec option) || option.usageHelp() || option.versionHelp()) {
            return null;
        }
        // A client command reads only three options from the environment. Otherwise a variable left in a shell could
        // become a payment's token or a merchant's name.
        if (option.command().findOption("--json") != null
                && !Set.of("--url", "--data-dir", "--json").contains(option.longestName())) {
            return null;
        }
        String value = environment.get(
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
