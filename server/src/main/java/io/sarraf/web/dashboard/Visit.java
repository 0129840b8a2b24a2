package io.sarraf.web.dashboard;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Actor;
import io.sarraf.backoffice.team.Role;
import io.sarraf.merchant.Merchant;
import io.sarraf.platform.Mode;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Urls;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import io.sarraf.web.http.JsonBody;
import io.sarraf.web.http.LocalApi;
import io.sarraf.web.http.Query;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A signed-in person looking at one merchant, or at the operator's side, in one mode.
 *
 * @param merchant null on the operator's side
 * @param operatorRole null unless they are on the operator's team
 */
record Visit(
        Context context,
        LocalApi api,
        Actor actor,
        @Nullable Merchant merchant,
        Mode mode,
        @Nullable Role operatorRole) {
    static final String ROOT = "/dashboard";

    static String home(String team, Mode mode) {
        return ROOT + "/" + team + "/" + EnumNames.of(mode);
    }

    /** A page of the merchant and mode that an object belongs to. */
    static String urlOf(Item object, String path) {
        return home(object.text("merchant_id"), Mode.of(object.flag("livemode"))) + path;
    }

    String team() {
        return merchant == null ? Tenant.OPERATOR.merchantId() : merchant.id();
    }

    /** This team under the admin API. */
    String adminPath() {
        return "/admin/v1/merchants/" + team();
    }

    String url(String path) {
        return home(team(), mode) + path;
    }

    String id() {
        return path("id");
    }

    /** It goes into a path of the API's, so it must not be able to name another. */
    String path(String name) {
        return Optional.of(context.pathParam(name))
                .filter(text -> text.matches("\\w[\\w.-]{0,80}"))
                .orElseThrow(() -> Rejection.notFound("page"));
    }

    String query(String name) {
        return new Query(context.queryString()).text(name).or("").strip();
    }

    /** The operator's own forms appear on a merchant's pages too. */
    @Nullable
    Prompt forOperator(Prompt prompt) {
        return operatorRole != null && operatorRole.covers(prompt.role()) ? prompt : null;
    }

    Item get(String target) {
        return call(new LocalApi.Call(HandlerType.GET, target, JsonBody.empty(), null, null));
    }

    Item send(HandlerType method, String path, Prompt.Answers answers) {
        return call(
                answers.upload() != null
                        ? new LocalApi.Call(
                                method, with(path, answers.json()), JsonBody.empty(), answers.upload(), null)
                        : new LocalApi.Call(
                                method,
                                path,
                                answers.json(),
                                null,
                                answers.key().isEmpty() || !method.equals(HandlerType.POST) ? null : answers.key()));
    }

    Item post(String path, Prompt.Answers answers) {
        return send(HandlerType.POST, path, answers);
    }

    /** Sends the form's answers to the API, and comes back to the page. */
    Prompt.Deed sending(HandlerType method, String path) {
        return answers -> {
            send(method, path, answers);
            return Prompt.Next.DONE;
        };
    }

    Prompt.Deed posting(String path) {
        return sending(HandlerType.POST, path);
    }

    /** Makes something, and goes to its page. */
    Prompt.Deed making(String path, String pages) {
        return answers ->
                new Prompt.Next.Go(url(pages + "/" + post(path, answers).id()));
    }

    /** The page of a list that the address asks for. */
    Table table(String title, String target, Function<Item, Table.Line> line, String... headings) {
        String cursor = title.toLowerCase(Locale.ROOT).replace(' ', '_') + "_after";
        Item page = get(with(target, JsonBody.empty().put("cursor", query(cursor))));
        String others = Pattern.compile("&")
                .splitAsStream(requireNonNullElse(context.queryString(), ""))
                .filter(part -> !part.isEmpty() && !part.matches("(notice|" + cursor + ")=.*"))
                .map(part -> part + "&")
                .collect(Collectors.joining());
        return new Table(
                title,
                List.of(headings),
                page.items("data").stream().map(line).toList(),
                "There are none.",
                page.flag("has_more") ? context.path() + "?" + others + cursor + "=" + page.text("next_cursor") : null);
    }

    static Table table(String title, List<Item> items, Function<Item, Table.Line> line, String... headings) {
        return new Table(title, List.of(headings), items.stream().map(line).toList(), "There are none.", null);
    }

    /** A search form, filled in from the address. */
    Prompt search(Question... questions) {
        return Prompt.search(Stream.of(questions)
                .map(question -> question.is(query(question.name())))
                .toArray(Question[]::new));
    }

    String filtered(String target, Prompt search) {
        return with(target, Submission.toJson(search.questions(), this::query));
    }

    /** Adds what is not empty to a target's query. */
    static String with(String target, ObjectNode parameters) {
        String query = parameters
                .propertyStream()
                .filter(field -> !field.getValue().asText().isEmpty())
                .map(field ->
                        field.getKey() + "=" + Urls.encode(field.getValue().asText()))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? target : target + (target.contains("?") ? "&" : "?") + query;
    }

    private Item call(LocalApi.Call call) {
        return new Item(api.call(context, actor, merchant, mode, call));
    }
}
