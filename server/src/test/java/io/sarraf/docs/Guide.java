package io.sarraf.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The steps that a page asks of its reader. Code that would be neither run nor checked is refused. */
record Guide(List<Step> steps) {
    private static final String FENCE = "```";
    private static final Set<String> ANSWER_FORMATS = Set.of("json", "text");
    private static final Pattern NUMBERED_ITEM = Pattern.compile("\\d+[.)] .*");
    private static final Pattern OTHER_CODE = Pattern.compile("[\\s>]*(```|~~~|<pre).*|( {4}|\t)\\s*\\S.*");

    sealed interface Step {}

    /** An {@code sh} block and the block after it. Where no answer is shown, the command must print nothing. */
    record Command(String script, ShownAnswer answer) implements Step {}

    /** A numbered list, which is always what the payer does in a browser. */
    record BrowserVisit(List<String> instructions) implements Step {}

    static Guide parse(String markdown) {
        Deque<String> lines = new ArrayDeque<>(markdown.lines().toList());
        List<Step> steps = new ArrayList<>();
        while (!lines.isEmpty()) {
            String line = lines.peek();
            if (line.equals(FENCE + "sh")) {
                String script = takeBlock(lines);
                steps.add(new Command(script, takeAnswer(lines)));
            } else if (NUMBERED_ITEM.matcher(line).matches()) {
                steps.add(takeVisit(lines));
            } else {
                assertThat(lines.pop())
                        .as("Code must be an sh block, or the json or text block directly after one")
                        .doesNotMatch(OTHER_CODE);
            }
        }
        assertThat(steps).as("A guide must have a command").hasAtLeastOneElementOfType(Command.class);
        return new Guide(steps);
    }

    private static ShownAnswer takeAnswer(Deque<String> lines) {
        while (!lines.isEmpty() && lines.peek().isBlank()) {
            lines.pop();
        }
        for (String format : ANSWER_FORMATS) {
            if ((FENCE + format).equals(lines.peek())) {
                return new ShownAnswer(format.equals("json"), takeBlock(lines));
            }
        }
        return ShownAnswer.NOTHING;
    }

    private static String takeBlock(Deque<String> lines) {
        String opening = lines.pop();
        var body = new StringBuilder();
        while (!lines.isEmpty() && !lines.peek().startsWith(FENCE)) {
            body.append(lines.pop()).append('\n');
        }
        assertThat(lines.poll()).as("The block %s must be closed", opening).isEqualTo(FENCE);
        assertThat(body.toString()).as("A block must not be empty").isNotBlank();
        return body.toString().strip();
    }

    private static BrowserVisit takeVisit(Deque<String> lines) {
        List<String> instructions = new ArrayList<>();
        while (!lines.isEmpty() && NUMBERED_ITEM.matcher(lines.peek()).matches()) {
            instructions.add(lines.pop().replaceFirst("\\S+ ", ""));
        }
        return new BrowserVisit(instructions);
    }
}
