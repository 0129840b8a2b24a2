package io.sarraf.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Follows a guide in a new terminal, changing nothing in it but the ports.
 *
 * @param folder stands for the repository's folder, so the server's data is in {@code data} below it
 * @param serverUrl where the reader's first terminal has started the server
 * @param serverOutput what that terminal shows
 */
record GuideReader(Path folder, String serverUrl, String serverOutput) {
    private static final String SERVE = "./sarraf serve";
    private static final String SHOWN_SERVER_URL = "http://127.0.0.1:8080";
    private static final Pattern SHOWN_RECEIVER_PORT = Pattern.compile("(?<=127\\.0\\.0\\.1:|\\.listen\\()9000\\b");
    private static final Pattern URL_FIELD = Pattern.compile("\"(\\w+_url)\": *\"([^\"]+)\"");

    /** A guide offers both ways to pay, and each must be enough for the steps after it. */
    enum Payer {
        IN_A_BROWSER,
        BY_COMMAND
    }

    void follow(String markdown, Payer payer) throws IOException {
        Guide guide = Guide.parse(withRealPorts(markdown));
        Map<String, String> urls = new HashMap<>();
        try (var terminal = new Terminal(folder)) {
            for (Guide.Step step : guide.steps()) {
                switch (step) {
                    case Guide.Command(String script, ShownAnswer answer)
                    when script.equals(SERVE) ->
                        assertThat(serverOutput.lines()).contains(answer.text().split("\n", -1));
                    case Guide.Command(String script, ShownAnswer answer) -> {
                        String printed = terminal.run(script);
                        answer.assertMatches(printed, script);
                        URL_FIELD.matcher(printed).results().forEach(url -> urls.put(url.group(1), url.group(2)));
                    }
                    case Guide.BrowserVisit visit -> {
                        if (payer == Payer.IN_A_BROWSER) {
                            BrowserPayer.follow(visit.instructions(), urls);
                        }
                    }
                }
            }
        }
    }

    private String withRealPorts(String markdown) throws IOException {
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return SHOWN_RECEIVER_PORT
                    .matcher(markdown)
                    .replaceAll(String.valueOf(free.getLocalPort()))
                    .replace(SHOWN_SERVER_URL, serverUrl);
        }
    }
}
