package io.sarraf.release;

import io.sarraf.app.Main;
import io.sarraf.testing.Testing;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** The environment variables that the command reads, one on each line. */
final class VariableList {
    static final String FILE = "variables.txt";

    /** A name that is a call's only argument, a constant's whole value, or in <code>${…}</code>. Not one in a message. */
    private static final Pattern READ = Pattern.compile("(?:[(=]\\s*\"(?=\\w+\"\\s*[);])|\\$\\{)(SARRAF_\\w+)");

    private VariableList() {}

    static List<String> current() {
        Stream<String> java = Testing.unchecked(() -> {
            try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
                return files.filter(file -> file.toString().endsWith(".java")).toList().stream()
                        .flatMap(file -> readBy(file, "the source"));
            }
        });
        return Stream.of(
                        ofFlags(CommandList.sarraf()),
                        java,
                        readBy(Path.of("src/main/resources/logback.xml"), "the source"),
                        readBy(Path.of("../sarraf"), "the checkout's launcher"),
                        readBy(Path.of("../deploy/sarraf"), "the archive's launcher"))
                .flatMap(lines -> lines)
                .distinct()
                .sorted()
                .toList();
    }

    static List<String> readIn(String source) {
        return READ.matcher(source).results().map(match -> match.group(1)).toList();
    }

    private static Stream<String> readBy(Path file, String reader) {
        return readIn(Testing.unchecked(() -> Files.readString(file))).stream().map(name -> name + " in " + reader);
    }

    /** A command looks up its flags' variables even for {@code --help}, which then runs nothing. */
    private static Stream<String> ofFlags(CommandSpec command) {
        var environment = new LookUps();
        var ignored = new PrintWriter(Writer.nullWriter());
        String[] arguments = Stream.of((command.qualifiedName() + " --help").split(" ", -1))
                .skip(1)
                .toArray(String[]::new);
        Main.run(environment, ignored, ignored, arguments);
        return Stream.concat(
                environment.names.stream().map(name -> name + " in " + command.qualifiedName()),
                command.subcommands().values().stream().flatMap(sub -> ofFlags(sub.getCommandSpec())));
    }

    /** An empty environment that remembers which names it was asked for. */
    private static final class LookUps extends AbstractMap<String, String> {
        final Set<String> names = new TreeSet<>();

        @Override
        public String get(Object name) {
            names.add((String) name);
            return null;
        }

        @Override
        public Set<Map.Entry<String, String>> entrySet() {
            return Set.of();
        }
    }
}
