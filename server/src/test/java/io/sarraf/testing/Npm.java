package io.sarraf.testing;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;

/** Tools from npm that check our work independently: axe-core and an EMV QR parser. */
public final class Npm {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Npm() {}

    /** Installs them if need be, so that plain {@code mvn verify} works. */
    public static synchronized Path module(String path) {
        Path file = ROOT.resolve("node_modules").resolve(path);
        if (!Files.exists(file)) {
            run("npm", "ci", "--no-audit", "--no-fund");
        }
        return file;
    }

    /** Fails on a bad checksum or length. */
    public static JsonNode parseEmvQr(String payload) {
        // The parser writes a checksum under 0x100 with two digits, and so refuses one right code in 256.
        String script = """
            const crc = require(process.argv[1] + '/emvqr/crc.js');
            const unpadded = crc.computeCRC;
            crc.computeCRC = text => unpadded(text).padStart(4, '0');
            console.log(JSON.stringify(require(process.argv[1]).decode(Buffer.from(process.argv[2], 'base64').toString())));""";
        return json(run(
                "node",
                "-e",
                script,
                module("emvqr").toString(),
                Base64.getEncoder().encodeToString(payload.getBytes(UTF_8))));
    }

    private static String run(String... command) {
        return Testing.unchecked(() -> {
            Process process = new ProcessBuilder(command)
                    .directory(ROOT.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
            return output;
        });
    }
}
