package io.sarraf.web.dashboard.view;

import java.util.List;
import java.util.Locale;

/**
 * Bars, drawn on the server. Their figures go with them as text.
 *
 * @param horizontal whether the bars lie on their sides, each with its label
 * @param top what a full bar stands for
 */
public record Chart(String title, List<Bar> bars, boolean horizontal, String top) implements Block {
    /** @param share of the full length, from 0 to 1 */
    public record Bar(String label, String value, double share) {
        public String percent() {
            return String.format(Locale.ROOT, "%.1f", share > 0 ? Math.max(1, 100 * share) : 0);
        }
    }
}
