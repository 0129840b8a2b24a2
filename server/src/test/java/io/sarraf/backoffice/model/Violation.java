package io.sarraf.backoffice.model;

import java.util.Arrays;

/** The product has done something that the model forbids. */
final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    Violation(String message) {
        super(message);
    }

    static void unless(boolean kept, String rule, Object... figures) {
        if (!kept) {
            throw new Violation(rule + " " + Arrays.toString(figures));
        }
    }
}
