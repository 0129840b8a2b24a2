package io.sarraf.web.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.sarraf.testing.Browser;
import io.sarraf.testing.Testing;
import java.nio.file.Files;
import java.util.stream.Stream;

/** Someone who uses the dashboard in a real browser, by the labels that it shows. */
record Person(Browser browser, Page page) {
    void go(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click();
    }

    /** Opens a form, fills it in by its labels, and sends it. */
    void does(String title, String... labelsAndValues) {
        Locator form =
                page.locator("form:has(button:text-is(\"" + title + "\"))").first();
        if (!form.isVisible()) {
            page.locator("summary:text-is(\"" + title + "\")").first().click();
        }
        for (int i = 0; i < labelsAndValues.length; i += 2) {
            Locator field = form.getByLabel(labelsAndValues[i], new Locator.GetByLabelOptions().setExact(true));
            switch (String.valueOf(field.evaluate("field => field.type"))) {
                case "select-one" -> field.selectOption(labelsAndValues[i + 1]);
                case "file" ->
                    field.setInputFiles(
                            new FilePayload("file.csv", "text/csv", labelsAndValues[i + 1].getBytes(UTF_8)));
                default -> field.fill(labelsAndValues[i + 1]);
            }
        }
        page.evaluate("document.body.id = 'before'");
        form.locator("button").click();
        page.waitForSelector("body:not(#before)");
    }

    void sees(String picture, String... texts) {
        Stream.of(texts)
                .forEach(text -> page.locator("main")
                        .getByText(text)
                        .filter(new Locator.FilterOptions().setVisible(true))
                        .first()
                        .waitFor());
        browser.screenshot("dashboard-" + picture);
        browser.assertAccessible();
    }

    String download(String link) {
        return Testing.unchecked(
                () -> Files.readString(page.waitForDownload(() -> go(link)).path()));
    }
}
