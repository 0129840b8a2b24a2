package io.sarraf.release;

import io.sarraf.app.Main;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What a script may type: each command, flag, argument and enum value on a line, and what it must type. */
final class CommandList {
    static final String FILE = "commands.txt";

    private static final String REQUIRES = " requires ";

    private CommandList() {}

    static CommandSpec sarraf() {
        return new CommandLine(Main.class).getCommandSpec();
    }

    static List<String> of(CommandSpec root) {
        List<String> lines = new ArrayList<>();
        describe(root.name(), root, lines);
        return lines.stream().distinct().sorted().toList();
    }

    static List<String> breaks(List<String> released, List<String> current) {
        Stream<String> gone = released.stream()
                .filter(line -> !line.contains(REQUIRES) && !current.contains(line))
                .map(line -> line + " is gone");
        Stream<String> required = current.stream()
                .filter(line -> line.contains(REQUIRES) && !released.contains(line))
                .filter(line -> released.contains(line.substring(0, line.indexOf(REQUIRES))))
                .filter(line -> released.stream().noneMatch(old -> sharesAName(old, line)))
                .map(line -> line.replace(REQUIRES, " now requires "));
        return Stream.concat(gone, required).toList();
    }

    /** A required flag that gains an alias is the same requirement. */
    private static boolean sharesAName(String released, String current) {
        String start = current.substring(0, current.indexOf(REQUIRES)) + REQUIRES;
        return released.startsWith(start)
                && Stream.of(released.substring(start.length()).split(" or ", -1))
                        .anyMatch(List.of(current.substring(start.length()).split(" or ", -1))::contains);
    }

    private static void describe(String command, CommandSpec spec, List<String> lines) {
        lines.add(command);
        for (OptionSpec flag : spec.options()) {
            describe(command, List.of(flag.names()), flag, lines);
        }
        for (PositionalParamSpec argument : spec.positionalParameters()) {
            describe(command, List.of("argument " + (argument.index().min() + 1)), argument, lines);
        }
        // The keys include each command's aliases.
        spec.subcommands().forEach((name, sub) -> describe(command + " " + name, sub.getCommandSpec(), lines));
    }

    private static void describe(String command, List<String> names, ArgSpec spec, List<String> lines) {
        if (spec.required()) {
            lines.add(command + REQUIRES + String.join(" or ", names));
        }
        for (String name : names) {
            String start = command + " " + name;
            if (spec.isPositional() || spec.arity().min() == 0) {
                lines.add(start);
            }
            if (spec.isOption() && spec.arity().max() > 0) {
                lines.add(start + " VALUE");
            }
            if (spec.isMultiValue()) {
                lines.add(start + " (many times)");
            }
            Stream.of(spec.auxiliaryTypes())
                    .filter(Class::isEnum)
                    .flatMap(type -> Stream.of(type.getEnumConstants()))
                    .map(value -> value.toString().toLowerCase(Locale.ROOT))
                    // The client's enums use this for a value that only a newer server knows.
                    .filter(value -> !value.equals("unrecognized"))
                    .forEach(value -> lines.add(start + " = " + value));
        }
    }
}
