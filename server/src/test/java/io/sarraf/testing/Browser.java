package io.sarraf.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A fresh profile in the system's Chromium. A script error, a policy violation or a request to another host fails the test. */
public final class Browser {
    /** Playwright is not thread-safe, so one thread drives it. */
    private static final ExecutorService DRIVER =
            Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().factory());

    private static com.microsoft.playwright.Browser chromium;

    private final BrowserContext context;
    private final Page page;
    private final List<String> problems = new ArrayList<>();

    public enum Screen {
        PHONE(360, 740),
        DESKTOP(1280, 800);

        private final int width;
        private final int height;

        Screen(int width, int height) {
            this.width = width;
            this.height = height;
        }
    }

    private Browser(BrowserContext context) {
        this.context = context;
        context.setDefaultTimeout((double) Testing.MAX_WAIT.toMillis());
        context.onWebError(error -> problems.add(error.error()));
        context.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                problems.add(message.text());
            }
        });
        context.onRequest(request -> {
            if (request.url().matches("https?://(?!(127\\.0\\.0\\.1|localhost):).*")) {
                problems.add("A request to " + request.url());
            }
        });
        page = context.newPage();
    }

    public static void use(Screen screen, String language, Consumer<Browser> test) {
        use(screen, language, true, test);
    }

    public static void use(Screen screen, String language, boolean scripts, Consumer<Browser> test) {
        Future<?> run = DRIVER.submit(() -> {
            try (BrowserContext context = chromium()
                    .newContext(new com.microsoft.playwright.Browser.NewContextOptions()
                            .setViewportSize(screen.width, screen.height)
                            .setLocale(language)
                            .setJavaScriptEnabled(scripts)
                            .setExtraHTTPHeaders(Map.of("X-Forwarded-For", Testing.someAddress())))) {
                var browser = new Browser(context);
                test.accept(browser);
                assertThat(browser.problems).isEmpty();
            }
        });
        Testing.unchecked(run::get);
    }

    public Page page() {
        return page;
    }

    public BrowserContext context() {
        return context;
    }

    /** Fails on any WCAG A or AA violation that axe-core finds, or if the page is wider than the screen. */
    public void assertAccessible() {
        page.waitForLoadState();
        page.evaluate(Testing.unchecked(() -> Files.readString(Npm.module("axe-core/axe.min.js"))));
        assertThat(page.evaluate("""
        async () => (await axe.run({runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], iframes: false})).violations
            .map(violation => violation.id + ': ' + violation.nodes.map(node => node.html)).join()""")).as(page.url()).isEqualTo("");
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .as("fits the screen")
                .isEqualTo(true);
    }

    /** Kept under target/screenshots, for people to look at. */
    public void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(Path.of("target/screenshots", name + ".png"))
                .setFullPage(true));
    }

    private static com.microsoft.playwright.Browser chromium() {
        if (chromium == null) {
            chromium = Playwright.create(
                            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable())
                            .setTimeout((double) Testing.MAX_WAIT.toMillis())
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost")));
        }
        return chromium;
    }

    private static Path executable() {
        // The headless shell is the same engine without the desktop around it, at under half the work.
        Stream<Path> onPath = Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(
                                "The browser tests need Chromium on the PATH, or its path in CHROMIUM. ./test.sh installs it."));
    }
}
