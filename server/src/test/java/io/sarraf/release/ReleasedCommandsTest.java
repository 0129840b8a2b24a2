package io.sarraf.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class ReleasedCommandsTest {
    private enum Modes {
        TEST,
        LIVE
    }

    private enum FewerModes {
        TEST
    }

    @ParameterizedTest
    @MethodSource("io.sarraf.release.Release#all")
    void everyReleasedCommandLineIsAccepted(Release release) {
        release.assertNoBreaks(
                CommandList.breaks(release.lines(CommandList.FILE), CommandList.of(CommandList.sarraf())),
                Release.PROGRAMS_KEEP_WORKING);
    }

    static Stream<Arguments> plantedBreaks() {
        return Stream.of(
                arguments(pay(), CommandList.of(CommandSpec.create().name("sarraf")), "sarraf pay is gone"),
                arguments(pay(mode().build()), pay(), "sarraf pay --mode VALUE is gone"),
                arguments(
                        pay(mode().names("--mode", "-m").build()), pay(mode().build()), "sarraf pay -m VALUE is gone"),
                arguments(
                        pay(mode().build()),
                        pay(mode().type(FewerModes.class).build()),
                        "sarraf pay --mode = live is gone"),
                arguments(pay(mode().type(boolean.class).build()), pay(mode().build()), "sarraf pay --mode is gone"),
                arguments(
                        pay(mode().type(Modes[].class).build()),
                        pay(mode().build()),
                        "sarraf pay --mode (many times) is gone"),
                arguments(pay(mode().build()), pay(mode().required(true).build()), "sarraf pay now requires --mode"),
                arguments(pay(), pay(mode().required(true).build()), "sarraf pay now requires --mode"),
                arguments(pay(amount(false)), pay(), "sarraf pay argument 1 is gone"),
                arguments(pay(amount(false)), pay(amount(true)), "sarraf pay now requires argument 1"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("plantedBreaks")
    void aPlantedBreakIsNamed(List<String> released, List<String> current, String message) {
        assertThat(CommandList.breaks(released, current)).contains(message);
    }

    @Test
    void additionsAndFewerRequirementsAreAllowed() {
        List<String> released = pay(mode().type(FewerModes.class).required(true).build(), amount(true));
        List<String> current = pay(
                mode().names("--mode", "--key-mode").required(true).build(),
                amount(false),
                OptionSpec.builder("--quiet").build());

        assertThat(CommandList.breaks(released, current)).isEmpty();
        assertThat(CommandList.breaks(List.of("sarraf"), current))
                .as("a new command may require a flag")
                .isEmpty();
    }

    private static OptionSpec.Builder mode() {
        return OptionSpec.builder("--mode").type(Modes.class);
    }

    private static PositionalParamSpec amount(boolean required) {
        return PositionalParamSpec.builder()
                .index("0")
                .arity(required ? "1" : "0..1")
                .required(required)
                .build();
    }

    private static List<String> pay(ArgSpec... flagsAndArguments) {
        CommandSpec pay = CommandSpec.create();
        Stream.of(flagsAndArguments).forEach(pay::add);
        return CommandList.of(CommandSpec.create().name("sarraf").addSubcommand("pay", pay));
    }
}
