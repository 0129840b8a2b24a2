package io.sarraf.release;

import static java.util.Comparator.comparingInt;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.release.AnswerLog.Answer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * The fields that a release's compatible APIs answered. A line is a place, which is a route, a status and an object in
 * the body, and then a set of fields: {@code GET /compat/a/{} 200 $.data: amount id}. A place has several lines if it
 * has several forms, such as a card and a wallet. An object must have all the fields of one line.
 */
final class AnswerFields {
    static final String FILE = "compatible-answers.txt";

    private final Map<String, Pattern> routes = new LinkedHashMap<>();
    private final Map<String, List<List<String>>> forms = new TreeMap<>();

    AnswerFields(List<String> routeLines, List<String> lines) {
        // In this order, a fixed word in a path comes before a variable in the same place.
        for (String route : new TreeSet<>(routeLines)) {
            if (route.contains(" /compat/")) {
                routes.put(route, Pattern.compile(Pattern.quote(route).replace("{}", "\\E[^/]+\\Q")));
            }
        }
        for (String line : lines) {
            String[] parts = line.split(": ", 2);
            forms.computeIfAbsent(parts[0], place -> new ArrayList<>()).add(List.of(parts[1].split(" ", -1)));
        }
    }

    /** A set that holds a smaller one is left out, because its other fields are not always there. */
    static List<String> lines(List<String> routeLines, List<Answer> answers) {
        var reader = new AnswerFields(routeLines, List.of());
        Map<String, Set<Set<String>>> seen = new TreeMap<>();
        answers.forEach(answer -> reader.forEachObject(
                answer,
                (place, fields) ->
                        seen.computeIfAbsent(place, key -> new HashSet<>()).add(fields)));
        return seen.entrySet().stream()
                .flatMap(place -> place.getValue().stream()
                        .filter(form -> !form.isEmpty())
                        .filter(form -> place.getValue().stream()
                                .noneMatch(other -> other.size() < form.size() && form.containsAll(other)))
                        .map(form -> place.getKey() + ": " + String.join(" ", form)))
                .sorted()
                .toList();
    }

    Set<String> breaks(Answer answer) {
        Set<String> breaks = new TreeSet<>();
        forEachObject(
                answer,
                (place, fields) -> forms.getOrDefault(place, List.of()).stream()
                        .map(form -> form.stream()
                                .filter(field -> !fields.contains(field))
                                .toList())
                        .min(comparingInt(List::size))
                        .ifPresent(missing -> missing.forEach(field -> breaks.add(place + "." + field + " is gone"))));
        return breaks;
    }

    private void forEachObject(Answer answer, BiConsumer<String, Set<String>> action) {
        routes.entrySet().stream()
                .filter(route -> route.getValue().matcher(answer.request()).matches())
                .findFirst()
                .ifPresent(route -> {
                    String place = route.getKey() + " " + answer.status() + " $";
                    if (!answer.body().isObject()) {
                        action.accept(place, Set.of());
                    }
                    walk(place, answer.body(), action);
                });
    }

    private static void walk(String place, JsonNode value, BiConsumer<String, Set<String>> action) {
        if (value.isArray()) {
            value.forEach(item -> walk(place + "[]", item, action));
        } else if (value.isObject() && !place.endsWith(".metadata")) {
            // The names inside metadata are the merchant's own.
            action.accept(
                    place,
                    new TreeSet<>(value.propertyStream().map(Map.Entry::getKey).toList()));
            value.forEachEntry((name, field) -> walk(place + "." + name, field, action));
        }
    }
}
