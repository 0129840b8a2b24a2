package io.sarraf.web.dashboard.request;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Actor;
import io.sarraf.backoffice.team.Role;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Urls;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.dashboard.view.Table;
import io.sarraf.web.http.InProcessApi;
import io.sarraf.web.http.JsonBody;
import io.sarraf.web.http.Query;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A signed-in user's request for a page of one merchant, or of the operator, in one mode.
 *
 * @param merchant null on the operator's pages
 * @param operatorRole null unless the user is on the operator's team
 */
public record DashboardRequest(
        Context context,
        InProcessApi api,
        Merchants merchants,
        Actor actor,
        @Nullable Merchant merchant,
        Mode mode,
        @Nullable Role operatorRole) {
    public static final String ROOT = "/dashboard";

    public static String home(String team, Mode mode) {
        return ROOT + "/" + team + "/" + EnumNames.of(mode);
    }

    /** Returns the URL of a page under the merchant and mode that an object belongs to. */
    public static String urlOf(ApiObject object, String path) {
        return home(object.text("merchant_id"), Mode.of(object.flag("livemode"))) + path;
    }

    public String team() {
        return merchant == null ? Tenant.OPERATOR.merchantId() : merchant.id();
    }

    /** Returns this team's path in the admin API. */
    public String adminPath() {
        return "/admin/v1/merchants/" + team();
    }

    public String url(String path) {
        return home(team(), mode) + path;
    }

    public String id() {
        return path("id");
    }

    /**
     * Returns a path parameter. It is inserted into an API path, so a value that could select another route is refused.
     */
    public String path(String name) {
        return Optional.of(context.pathParam(name))
                .filter(text -> text.matches("\\w[\\w.-]{0,80}"))
                .orElseThrow(() -> Rejection.notFound("page"));
    }

    public String query(String name) {
        return new Query(context.queryString()).text(name).or("").strip();
    }

    /**
     * Returns the form only if the user's role on the operator's team allows it. Merchants' pages show such forms too.
     */
    public @Nullable Form forOperator(Form form) {
        return operatorRole != null && operatorRole.covers(form.role()) ? form : null;
    }

    /** Lets an operator's page read a merchant's own API. The operator's team has the same role at every merchant. */
    public DashboardRequest atMerchant(String merchantId, Mode merchantMode) {
        if (operatorRole == null) {
            throw Rejection.notFound("page");
        }
        return new DashboardRequest(
                context, api, merchants, actor, merchants.get(merchantId), merchantMode, operatorRole);
    }

    /** Returns a function that gives the name of each object in a collection. It reads each object only once. */
    public Function<String, String> namesIn(String collection) {
        Map<String, String> known = new HashMap<>();
        return id ->
                known.computeIfAbsent(id, key -> get(collection + "/" + key).text("name"));
    }

    public ApiObject get(String target) {
        return call(new InProcessApi.Call(HandlerType.GET, target, JsonBody.empty(), null, null));
    }

    public ApiObject send(HandlerType method, String path, Form.Values values) {
        return call(
                values.upload() != null
                        ? new InProcessApi.Call(
                                method, withQuery(path, values.json()), JsonBody.empty(), values.upload(), null)
                        : new InProcessApi.Call(
                                method,
                                path,
                                values.json(),
                                null,
                                values.key().isEmpty() || !method.equals(HandlerType.POST) ? null : values.key()));
    }

    public ApiObject post(String path, Form.Values values) {
        return send(HandlerType.POST, path, values);
    }

    /** An action that sends the form's values to the API, and returns to the page. */
    public Form.Action sendAction(HandlerType method, String path) {
        return values -> {
            send(method, path, values);
            return Form.Result.DONE;
        };
    }

    public Form.Action postAction(String path) {
        return sendAction(HandlerType.POST, path);
    }

    /** An action that creates an object, and goes to its page. */
    public Form.Action createAndOpen(String path, String pages) {
        return values -> new Form.Result.Go(url(pages + "/" + post(path, values).id()));
    }

    /** Builds a table from one page of an API list. The cursor in the URL selects the page. */
    public Table table(String title, String target, Function<ApiObject, Table.Row> toRow, String... headings) {
        String cursor = title.toLowerCase(Locale.ROOT).replace(' ', '_') + "_after";
        ApiObject page = get(withQuery(target, JsonBody.empty().put("cursor", query(cursor))));
        String others = Pattern.compile("&")
                .splitAsStream(requireNonNullElse(context.queryString(), ""))
                .filter(part -> !part.isEmpty() && !part.matches("(notice|" + cursor + ")=.*"))
                .map(part -> part + "&")
                .collect(Collectors.joining());
        return new Table(
                title,
                List.of(headings),
                page.items("data").stream().map(toRow).toList(),
                "There are none.",
                page.flag("has_more") ? context.path() + "?" + others + cursor + "=" + page.text("next_cursor") : null);
    }

    public static Table table(
            String title, List<ApiObject> items, Function<ApiObject, Table.Row> toRow, String... headings) {
        return new Table(title, List.of(headings), items.stream().map(toRow).toList(), "There are none.", null);
    }

    /** A search form, filled in from the URL's query. */
    public Form search(FormField... fields) {
        return Form.search(Stream.of(fields)
                .map(field -> field.withValue(query(field.name())))
                .toArray(FormField[]::new));
    }

    public String filtered(String target, Form search) {
        return withQuery(target, FormSubmission.toJson(search.fields(), this::query));
    }

    /** Adds the parameters that are not empty to a target's query. */
    public static String withQuery(String target, ObjectNode parameters) {
        String query = parameters
                .propertyStream()
                .filter(field -> !field.getValue().asText().isEmpty())
                .map(field ->
                        field.getKey() + "=" + Urls.encode(field.getValue().asText()))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? target : target + (target.contains("?") ? "&" : "?") + query;
    }

    private ApiObject call(InProcessApi.Call call) {
        return new ApiObject(api.call(context, actor, merchant, mode, call));
    }
}
