package io.sarraf.release;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.NullNode;
import io.sarraf.release.AnswerLog.Answer;
import io.sarraf.testing.Response;
import java.util.Map;

/** Checks each answer that a test gets from a compatible API against the fields of every release. */
public final class CompatibleAnswerGuard {
    private static final Map<Release, AnswerFields> RELEASED = Release.all().stream()
            .collect(toMap(
                    release -> release,
                    release -> new AnswerFields(release.lines(RouteList.FILE), release.lines(AnswerFields.FILE))));

    private CompatibleAnswerGuard() {}

    public static void check(String method, String path, Response response) {
        boolean isJson = String.valueOf(response.header("Content-Type")).contains("json")
                && !response.http().body().isEmpty();
        var answer =
                new Answer(method + " " + path, response.status(), isJson ? response.body() : NullNode.getInstance());
        AnswerLog.addIfRecording(answer);
        RELEASED.forEach(
                (release, fields) -> release.assertNoBreaks(fields.breaks(answer), Release.PROGRAMS_KEEP_WORKING));
    }
}
