package io.sarraf.web.dashboard.view;

import java.util.List;
import java.util.Locale;

/**
 * A bar chart that is drawn on the server. Its figures are also included as text.
 *
 * @param horizontal whether the bars are horizontal, each with its label
 * @param top the value of a full-length bar
 */
public record Chart(String title, List<Bar> bars, boolean horizontal, String top) implements Block {
    /** @param share the bar's part of the full length, from 0 to 1 */
    public record Bar(String label, String value, double share) {
        public String percent() {
            return String.format(Locale.ROOT, "%.1f", share > 0 ? Math.max(1, 100 * share) : 0);
        }
    }
}
