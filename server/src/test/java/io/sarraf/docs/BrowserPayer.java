package io.sarraf.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.sarraf.testing.Browser;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Does in Chromium what a guide tells the payer to do, finding each field and button by the words in the guide. */
final class BrowserPayer {
    private static final Pattern OPEN = Pattern.compile("Open the `(\\w+)` in a browser\\.");
    private static final Pattern TYPE = Pattern.compile("Type `([^`]+)` in \\*\\*([^*]+)\\*\\*\\.");
    private static final Pattern CLICK = Pattern.compile("Click \\*\\*([^*]+)\\*\\*\\.");
    private static final Pattern READ = Pattern.compile("The page says \\*\\*([^*]+)\\*\\*\\.");

    private BrowserPayer() {}

    /** @param urls the addresses that earlier commands printed, by the name of their field */
    static void follow(List<String> instructions, Map<String, String> urls) {
        // With scripts, the receipt leaves by itself after some seconds, perhaps before a slow machine has read it.
        boolean scripts = false;
        Browser.use(
                Browser.Screen.DESKTOP,
                "en",
                scripts,
                browser -> instructions.forEach(instruction -> follow(instruction, browser.page(), urls)));
    }

    private static void follow(String instruction, Page page, Map<String, String> urls) {
        Matcher words = OPEN.matcher(instruction);
        if (words.matches()) {
            assertThat(urls).containsKey(words.group(1));
            page.navigate(urls.get(words.group(1)));
        } else if (words.usePattern(TYPE).matches()) {
            page.getByLabel(words.group(2), new Page.GetByLabelOptions().setExact(true))
                    .fill(words.group(1));
        } else if (words.usePattern(CLICK).matches()) {
            named(page, AriaRole.BUTTON, words.group(1))
                    .or(named(page, AriaRole.LINK, words.group(1)))
                    .click();
        } else if (words.usePattern(READ).matches()) {
            page.getByText(words.group(1)).first().waitFor();
        } else {
            throw new AssertionError("The payer does not know how to do this: " + instruction);
        }
    }

    /** The pages put invisible direction marks around an amount. */
    private static Locator named(Page page, AriaRole role, String name) {
        String anyGap = "[^!-~]*";
        String pattern = "^" + anyGap + name.replace(".", "\\.").replace(" ", anyGap) + anyGap + "$";
        return page.getByRole(role, new Page.GetByRoleOptions().setName(Pattern.compile(pattern)));
    }
}
