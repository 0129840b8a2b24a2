package io.sarraf.app.cli;

import static java.util.Objects.requireNonNull;

import io.sarraf.client.SarrafAdmin;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.model.RailAccount;
import io.sarraf.client.model.RailHealth;
import io.sarraf.platform.text.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sarraf rails}. */
@Command(
        name = "rails",
        description = "Connect a merchant to acquirers, Stripe and OnePay, and choose which payments go where.",
        subcommands = {
            RailCommands.Add.class,
            RailCommands.ListAll.class,
            RailCommands.Show.class,
            RailCommands.Update.class
        })
public final class RailCommands {
    private RailCommands() {}

    /** The options that {@code add} and {@code update} share. */
    abstract static class Settings extends ClientCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        String merchant = "";

        @Option(
                names = "--set",
                paramLabel = "NAME=VALUE",
                description =
                        "A field of the config. Give a secret as NAME=env:VARIABLE, and a file as NAME=file:PATH. NAME= removes it.")
        private Map<String, String> config = new LinkedHashMap<>();

        @Option(names = "--name", paramLabel = "TEXT", description = "For people.")
        private @Nullable String name;

        @Option(names = "--priority", paramLabel = "N", description = "The lowest is tried first; 100 at first.")
        private @Nullable Integer priority;

        @Option(
                names = "--enabled",
                paramLabel = "BOOLEAN",
                arity = "1",
                description = "false sends it no new payments. It still captures and refunds its own.")
        private @Nullable Boolean enabled;

        @Option(
                names = "--settles-to",
                paramLabel = "WHO",
                description = "merchant, as at first, or operator, who then owes the merchant.")
        private RailAccount.@Nullable SettlesTo settlesTo;

        @Option(names = "--max-in-flight", paramLabel = "N", description = "Calls at once on each node; 1000 at first.")
        private @Nullable Integer maxInFlight;

        @Option(
                names = "--only",
                paramLabel = "RULE=VALUE",
                description =
                        "methods, currencies or brands, with commas; min_amount or max_amount, in minor units. RULE= lifts it.")
        private Map<String, String> rules = new LinkedHashMap<>();

        JsonObject changes(JsonObject rulesNow) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            config.forEach((field, text) -> fields.put(field, text.isEmpty() ? null : value(field, resolve(text))));
            Map<String, @Nullable Object> allRules = new LinkedHashMap<>(rulesNow.toMap());
            allRules.values().removeIf(List.of()::equals);
            rules.forEach((rule, text) -> allRules.put(
                    rule,
                    text.isEmpty()
                            ? null
                            : text.matches("\\d{1,15}") ? (Object) Long.valueOf(text) : List.of(text.split(","))));
            return JsonObject.EMPTY
                    .with("name", name)
                    .with("priority", priority)
                    .with("enabled", enabled)
                    .with("settles_to", settlesTo)
                    .with("max_in_flight", maxInFlight)
                    .with("rules", allRules)
                    .with("config", fields);
        }

        private String resolve(String text) {
            String source = text.substring(text.indexOf(':') + 1);
            try {
                return text.startsWith("file:")
                        ? Files.readString(Path.of(source)).strip()
                        : text.startsWith("env:")
                                ? Optional.ofNullable(environment().get(source))
                                        .orElseThrow(() ->
                                                new IllegalArgumentException("The variable " + source + " is not set."))
                                : text;
            } catch (IOException e) {
                throw new IllegalArgumentException(source + " cannot be read.", e);
            }
        }

        /**
         * Converts an option's text to a JSON value. An id made of digits stays text, so it keeps its leading zeros.
         */
        private static Object value(String field, String text) {
            boolean typed = text.matches("(?s)true|false|[\\[{].*")
                    || (text.matches("\\d+") && field.matches("port|.*_(ms|seconds|days)"));
            return !typed
                    ? text
                    : requireNonNull(JsonObject.tryParse("{\"value\":" + text + "}")
                            .orElseThrow(() -> new IllegalArgumentException(field + " is not valid JSON."))
                            .toMap()
                            .get("value"));
        }
    }

    @Command(
            name = "add",
            description = "Add a rail.",
            footer = {
                "%nExamples:",
                "  sarraf rails add mer_… stripe --mode live --set secret_key=env:STRIPE_KEY",
                "  sarraf rails add mer_… iso8583 --mode live --only currencies=MAD \\",
                "    --set host=acq.example --set port=5000 \\",
                "    --set terminal_id=TERM0001 --set merchant_id=000000000012345"
            })
    static final class Add extends Settings {
        @Parameters(index = "1", paramLabel = "TYPE", description = "iso8583, stripe or onepay.")
        private String type = "";

        @Option(names = "--mode", required = true, paramLabel = "MODE", description = "test or live.")
        private ApiKey.Mode mode = ApiKey.Mode.TEST;

        @Override
        int run() {
            return showRail(
                    this,
                    new RailAccount(operator()
                            .request(
                                    "POST",
                                    path(merchant),
                                    changes(JsonObject.EMPTY).with("type", type).with("mode", mode))));
        }
    }

    @Command(name = "update", description = "Change a rail. What is not named stays as it is.")
    static final class Update extends Settings {
        @Parameters(index = "1", paramLabel = "RAIL", description = "Its id.")
        private String id = "";

        @Override
        int run() {
            SarrafAdmin admin = operator();
            RailAccount now = admin.rails().get(merchant, id);
            return showRail(
                    this,
                    new RailAccount(admin.request(
                            "PATCH",
                            path(merchant) + "/" + now.id(),
                            changes(now.rules().json()))));
        }
    }

    @Command(name = "list", description = "List a merchant's rails, with their health.")
    static final class ListAll extends ListCommand {
        @Parameters(paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Override
        int run() {
            return show(
                    operator().rails().list(merchant),
                    all -> TextTable.of(
                            all,
                            (table, rail) -> table.row(
                                    rail.id(),
                                    rail.name(),
                                    rail.type(),
                                    rail.mode(),
                                    rail.priority(),
                                    state(rail),
                                    rules(rail)),
                            "ID",
                            "NAME",
                            "TYPE",
                            "MODE",
                            "PRIORITY",
                            "STATE",
                            "ONLY"));
        }
    }

    @Command(name = "show", description = "Show a rail. Its secrets are left out.")
    static final class Show extends ClientCommand {
        @Parameters(index = "0", paramLabel = "MERCHANT", description = "Its id.")
        private String merchant = "";

        @Parameters(index = "1", paramLabel = "RAIL", description = "Its id.")
        private String id = "";

        @Override
        int run() {
            return showRail(this, operator().rails().get(merchant, id));
        }
    }

    private static String path(String merchant) {
        return "/admin/v1/merchants/" + Urls.encode(merchant) + "/rails";
    }

    private static int showRail(ClientCommand command, RailAccount rail) {
        command.show(
                rail,
                () -> new TextTable()
                        .field("Rail", rail.id())
                        .field("Name", rail.name())
                        .field("Type", rail.type())
                        .field("Mode", rail.mode())
                        .field("Priority", rail.priority())
                        .field("State", state(rail))
                        .field("Only", rules(rail))
                        .field("Settles to", rail.settlesTo())
                        .field("Config", rail.config().toJson())
                        .field("Webhook URL", rail.webhookUrl())
                        .toString());
        return ExitCode.DONE;
    }

    private static String state(RailAccount rail) {
        RailHealth health = rail.health();
        return !rail.enabled()
                ? "off"
                : health.json().has("connected") && !health.connected()
                        ? "not signed on"
                        : health.circuit().equals("closed") ? "on" : "failing";
    }

    private static @Nullable String rules(RailAccount rail) {
        String rules = rail.rules().json().toMap().entrySet().stream()
                .filter(rule -> rule.getValue() != null && !List.of().equals(rule.getValue()))
                .map(rule -> rule.getKey() + "=" + TextTable.text(rule.getValue()))
                .collect(Collectors.joining(" "));
        return rules.isEmpty() ? null : rules;
    }
}
