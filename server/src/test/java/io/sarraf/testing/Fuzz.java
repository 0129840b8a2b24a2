package io.sarraf.testing;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.platform.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Seeded mutations of well-formed input. {@code -Dfuzz=N} multiplies the number of tries. */
public final class Fuzz {
    private static final int FACTOR = Integer.getInteger("fuzz", 1);
    private static final List<String> FRAGMENTS = List.of(
            "",
            "\0",
            "\n",
            "\r",
            "\t",
            " ",
            "\u00a0",
            "\u200f",
            "\ufeff",
            "\ud83d",
            "😀",
            "٣",
            "۵",
            "５",
            "İ",
            "ß",
            "%",
            "%zz",
            "%00",
            "%ff",
            "\"",
            "'",
            "\\",
            ",",
            ".",
            ";",
            ":",
            "::",
            "-",
            "+",
            "/",
            "=",
            "&",
            "#",
            "?",
            "@",
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            "<",
            ">",
            "&#0;",
            "<!DOCTYPE a>",
            "e999999999",
            "E-9",
            "0",
            "00",
            "-1",
            "2147483648",
            "9".repeat(20),
            "null",
            "A".repeat(300),
            ",000".repeat(3_000),
            "1".repeat(5_000));

    private static final List<JsonNode> OTHER_TYPES = json("{all: [null, true, -1, 0.5, 1e30, [], [[]], {}, {a: {}}]}")
            .path("all")
            .valueStream()
            .toList();

    private Fuzz() {}

    /** The parser may give any result or throw one of the refusals, and nothing else. Both must happen. */
    public static void texts(int tries, List<String> samples, Function<String, ?> parser, Class<?>... refusals) {
        run(tries, random -> mutate(samples.get(random.nextInt(samples.size())), random), parser, refusals);
    }

    public static <T> void run(
            int tries, Function<RandomGenerator, T> input, Function<T, ?> parser, Class<?>... refusals) {
        Set<Boolean> accepted = new HashSet<>();
        for (int seed = 0; seed < tries * FACTOR; seed++) {
            T mutant = input.apply(new SplittableRandom(seed));
            try {
                accepted.add(!Optional.empty().equals(parser.apply(mutant)));
            } catch (RuntimeException | StackOverflowError | AssertionError e) {
                if (!List.of(refusals).contains(e.getClass())) {
                    throw new AssertionError(
                            "Seed " + seed + ": "
                                    + Text.cut(
                                            mutant instanceof byte[] bytes
                                                    ? new String(bytes, UTF_8)
                                                    : mutant.toString(),
                                            300),
                            e);
                }
                accepted.add(false);
            }
        }
        assertThat(accepted)
                .as("the mutants must be neither all good nor all bad")
                .hasSize(2);
    }

    public static String mutate(String sample, RandomGenerator random) {
        var text = new StringBuilder(sample);
        for (int edits = random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(4));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(from);
                case 1 -> text.insert(from, text.substring(random.nextInt(from + 1), to));
                case 2, 3 ->
                    text.replace(
                            from,
                            to,
                            Character.toString(random.nextBoolean() ? random.nextInt('0', ':') : random.nextInt(256)));
                default -> text.replace(from, to, FRAGMENTS.get(random.nextInt(FRAGMENTS.size())));
            }
        }
        return text.toString();
    }

    /** Mostly with one value changed at any depth, and sometimes with its bytes changed. */
    public static byte[] mutate(JsonNode sample, RandomGenerator random) {
        return random.nextInt(8) == 0
                ? mutate(sample.toString().getBytes(random.nextBoolean() ? UTF_8 : StandardCharsets.UTF_16), random)
                : withOneChange(sample.deepCopy(), random).toString().getBytes(UTF_8);
    }

    public static byte[] mutate(byte[] sample, RandomGenerator random) {
        return mutate(new String(sample, StandardCharsets.ISO_8859_1), random)
                .getBytes(random.nextInt(8) == 0 ? UTF_8 : StandardCharsets.ISO_8859_1);
    }

    /** As much of a text as can be sent in a header. */
    public static String printable(String header) {
        return Text.cut(header.replaceAll("[^ -~]", ""), 500);
    }

    private static JsonNode withOneChange(JsonNode container, RandomGenerator random) {
        if (container instanceof ObjectNode object && !object.isEmpty()) {
            var field = List.copyOf(object.properties()).get(random.nextInt(object.size()));
            field.setValue(changed(field.getValue(), random));
        } else if (container instanceof ArrayNode array && !array.isEmpty()) {
            int index = random.nextInt(array.size());
            array.set(index, changed(array.get(index), random));
        }
        return container;
    }

    private static JsonNode changed(JsonNode value, RandomGenerator random) {
        return value.isContainerNode() && random.nextInt(5) > 0
                ? withOneChange(value, random)
                : random.nextInt(4) == 0
                        ? OTHER_TYPES.get(random.nextInt(OTHER_TYPES.size()))
                        : com.fasterxml.jackson.databind.node.TextNode.valueOf(mutate(value.asText(), random));
    }
}
