package io.sarraf.backoffice.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * One thing that a merchant, a bank or the operator does.
 *
 * @param call makes the request, and gives what the answer means for the model
 */
record Step(String description, Supplier<Outcome> call) {
    /** One commit of the product. It throws a {@link Violation} if these books could not have led to the answer. */
    interface Effect {
        void applyTo(Books books);
    }

    /** @param effects in their order; those of other steps may come between them */
    record Outcome(String summary, List<Effect> effects) {
        static Outcome of(String summary, Effect... effects) {
            return new Outcome(summary, List.of(effects));
        }
    }

    /** A step whose answer tells the model nothing more than that it worked. */
    static Step plain(String description, Runnable request, Effect... effects) {
        return new Step(description, () -> {
            request.run();
            return Outcome.of("done", effects);
        });
    }

    /** The books after steps that ran at once. Some order of their effects must explain every answer. */
    static Books inSomeOrder(Books before, List<Outcome> outcomes) {
        return search(before, outcomes.stream().map(Outcome::effects).toList());
    }

    private static Books search(Books before, List<List<Effect>> remaining) {
        Violation first = null;
        for (int i = 0; i < remaining.size(); i++) {
            List<Effect> effects = remaining.get(i);
            if (!effects.isEmpty()) {
                List<List<Effect>> rest = new ArrayList<>(remaining);
                rest.set(i, effects.subList(1, effects.size()));
                Books after = before.copy();
                try {
                    effects.getFirst().applyTo(after);
                    return search(after, rest);
                } catch (Violation violation) {
                    first = first == null ? violation : first;
                }
            }
        }
        if (first != null) {
            throw first;
        }
        return before;
    }
}
