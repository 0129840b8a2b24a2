package io.sarraf.app.cli;

import io.sarraf.client.Keys;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.model.Permission;
import io.sarraf.client.request.KeyRequest;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sarraf keys}. */
@Command(
        name = "keys",
        description = "Issue, list, rotate and revoke API keys.",
        subcommands = {
            KeyCommands.Create.class,
            KeyCommands.ListAll.class,
            KeyCommands.Rotate.class,
            KeyCommands.Revoke.class
        })
public final class KeyCommands {
    private static final String OPERATOR = "admin";
    private static final String OWNER = "Its id, or `" + OPERATOR + "` for the operator's keys.";

    private KeyCommands() {}

    @Command(name = "create", description = "Issue a key, and print it. It cannot be shown again.")
    static final class Create extends ClientCommand {
        @Parameters(paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Option(names = "--mode", required = true, paramLabel = "MODE", description = "test or live.")
        private ApiKey.Mode mode = ApiKey.Mode.TEST;

        @Option(names = "--publishable", description = "A key for browsers, which can only make tokens.")
        private boolean publishable;

        @Option(
                names = "--permissions",
                paramLabel = "NAME",
                split = ",",
                description =
                        "Restrict it to any of read, payments, refunds, webhooks, customers, vendors, risk, disputes and reconciliations.")
        private @Nullable List<Permission> permissions;

        @Option(names = "--name", paramLabel = "TEXT", description = "What it is for.")
        private @Nullable String name;

        @Override
        int run() {
            return showKey(
                    this,
                    operator()
                            .keys()
                            .create(
                                    merchant,
                                    KeyRequest.of(mode)
                                            .kind(publishable ? ApiKey.Kind.PUBLISHABLE : null)
                                            .permissions(permissions)
                                            .name(name)));
        }
    }

    @Command(name = "list", description = "List keys, by their last four characters.")
    static final class ListAll extends ListCommand {
        @Parameters(paramLabel = "MERCHANT", description = OWNER)
        private String merchant = "";

        @Override
        int run() {
            return show(
                    merchant.equals(OPERATOR)
                            ? operator().keys().listAdminKeys()
                            : operator().keys().list(merchant),
                    KeyCommands::table);
        }
    }

    @Command(name = "rotate", description = "Replace a key, and print the new one.")
    static final class Rotate extends ClientCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = OWNER)
        private String merchant = "";

        @Parameters(index = "1", paramLabel = "KEY", description = "Its id, from `keys list`.")
        private String id = "";

        @Option(
                names = "--overlap-seconds",
                paramLabel = "N",
                description = "How long the old one goes on working (default: a day).")
        private long overlap = Duration.ofDays(1).toSeconds();

        @Override
        int run() {
            Keys keys = operator().keys();
            return showKey(
                    this,
                    merchant.equals(OPERATOR)
                            ? keys.rotateAdminKey(id, Duration.ofSeconds(overlap))
                            : keys.rotate(merchant, id, Duration.ofSeconds(overlap)));
        }
    }

    @Command(name = "revoke", description = "End a key at once.")
    static final class Revoke extends ClientCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Parameters(index = "1", paramLabel = "KEY", description = "Its id, from `keys list`.")
        private String id = "";

        @Override
        int run() {
            return showKey(this, operator().keys().revoke(merchant, id));
        }
    }

    private static int showKey(ClientCommand command, ApiKey key) {
        command.show(
                key,
                () -> table(List.of(key))
                        + (key.key() == null ? "" : System.lineSeparator().repeat(2) + key.key()));
        return ExitCode.DONE;
    }

    private static TextTable table(List<ApiKey> keys) {
        return TextTable.of(
                keys,
                (table, key) -> table.row(
                        key.id(),
                        key.kind(),
                        key.mode(),
                        key.last4(),
                        key.name(),
                        key.permissions().isEmpty() ? null : key.permissions(),
                        key.expiresAt()),
                "ID",
                "KIND",
                "MODE",
                "LAST4",
                "NAME",
                "ONLY",
                "EXPIRES");
    }
}
