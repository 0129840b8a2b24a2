package io.sarraf.rail.simulator;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.testing.Npm;
import io.sarraf.testing.Testing;
import java.nio.file.Path;

/** Asks {@code npm-validators.cjs}, one process for the whole run. */
public final class NpmValidators {
    private static Process node;

    private NpmValidators() {}

    public static synchronized ObjectNode ask(ObjectNode question) {
        return Testing.unchecked(() -> {
            if (node == null) {
                node = new ProcessBuilder(
                                "node",
                                Path.of("src/test/resources/npm-validators.cjs")
                                        .toAbsolutePath()
                                        .toString())
                        .directory(
                                Npm.module("iso_8583").getParent().getParent().toFile())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
            node.outputWriter(UTF_8).append(question + "\n").flush();
            return json(node.inputReader(UTF_8).readLine());
        });
    }
}
