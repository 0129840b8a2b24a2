package io.sarraf.testing;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.app.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code sarraf} command, run in this JVM. */
public record Cli(Map<String, String> environment) {
    public record Run(int exit, String out, String err) {
        public Run exits(int code) {
            assertThat(exit).as(out + err).isEqualTo(code);
            return this;
        }

        public JsonNode body() {
            return json(out);
        }

        public String id() {
            return body().path("id").asText();
        }

        public Run prints(String relaxedJson, Object... values) {
            Response.assertContains(body(), json(relaxedJson, values));
            return this;
        }
    }

    /** Finds the server and the admin key in the gateway's data folder, and acts as this shop. */
    public static Cli of(TestGateway gateway, Shop shop) {
        return new Cli(Map.of(
                "SARRAF_DATA_DIR",
                gateway.database.dataDir().toString(),
                "SARRAF_SECRET_KEY",
                shop.api().key()));
    }

    public Cli with(String variable, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value);
        return new Cli(more);
    }

    /** @param words split at spaces; each of {@code more} is one argument */
    public Run run(String words, String... more) {
        return run(new StringWriter(), words, more);
    }

    public Run run(StringWriter err, String words, String... more) {
        var out = new StringWriter();
        int exit = Main.run(
                environment,
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }
}
