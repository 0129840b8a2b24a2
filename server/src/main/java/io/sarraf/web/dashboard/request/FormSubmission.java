package io.sarraf.web.dashboard.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.Language;
import io.sarraf.platform.text.Text;
import io.sarraf.web.dashboard.view.DashboardModel;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.http.JsonBody;
import io.sarraf.web.http.Query;
import io.sarraf.web.http.Upload;
import io.sarraf.web.page.Messages;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Base64;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A form as the browser sent it, and its translation into the API's JSON. */
public final class FormSubmission {
    private static final String SUCH_AS = "must be an amount such as ";

    private final Context context;
    private final Function<String, String> sent;

    FormSubmission(Context context) {
        this.context = context;
        if (context.isMultipartFormData()) {
            sent = name -> Input.requireStorable(requireNonNullElse(context.formParam(name), ""), name);
        } else {
            var form = Query.ofForm(context);
            sent = name -> form.text(name).or("");
        }
    }

    String get(String name) {
        return sent.apply(name);
    }

    Form.Values valuesFor(Form form) {
        ObjectNode json = toJson(form.fields(), sent);
        Upload upload = null;
        for (FormField field : form.fields()) {
            UploadedFile file =
                    field.isFile() && context.isMultipartFormData() ? context.uploadedFile(field.name()) : null;
            if (file != null && !file.filename().isEmpty() && field.kind() == FormField.Kind.FILE) {
                upload = new Upload(file.content(), file.size());
                json.put("name", Text.cut(file.filename().replaceAll(".*[/\\\\]|\\p{Cc}", ""), 200));
            } else if (file != null && file.size() > 0) {
                json.put(
                        field.name(),
                        Base64.getEncoder().encodeToString(new Upload(file.content(), file.size()).bytes(1 << 20)));
            }
        }
        return new Form.Values(json, upload, Text.cut(get("_key"), 100));
    }

    /** Converts the API's error for display, with the form's label in place of the API's field name. */
    DashboardModel.Refused refused(Form form, Rejection rejection) {
        Map<String, String> typed = new HashMap<>();
        form.fields().stream()
                .filter(FormField::mayBeShownAgain)
                .forEach(field -> typed.put(field.name(), get(field.name())));
        return refused(form, typed, rejection);
    }

    public static DashboardModel.Refused refused(Form form, Map<String, String> typed, Rejection rejection) {
        FormField atFault = form.fields().stream()
                .filter(field -> field.name().equals(rejection.param()))
                .findFirst()
                .orElse(null);
        String message = rejection.getMessage();
        if (atFault != null && atFault.currency() != null && !message.contains(SUCH_AS)) {
            // The API's message has amounts in minor units, but the form uses major units.
            message = Pattern.compile("\\b\\d+\\b")
                    .matcher(message)
                    .replaceAll(amount ->
                            ApiObject.money(new BigInteger(amount.group()), requireNonNull(atFault.currency())));
        }
        if (atFault != null && message.startsWith(atFault.name() + " ")) {
            message = atFault.label() + message.substring(atFault.name().length());
        }
        return new DashboardModel.Refused(form.key(), typed, message, atFault == null ? null : atFault.name());
    }

    /** Converts the typed values to JSON. Empty fields are omitted, except for checkboxes and lists of amounts. */
    public static ObjectNode toJson(List<FormField> fields, Function<String, String> sent) {
        ObjectNode json = JsonBody.empty();
        for (FormField field : fields) {
            boolean verbatim = field.kind() == FormField.Kind.PASSWORD || field.kind() == FormField.Kind.NEW_PASSWORD;
            String text = field.isFile()
                    ? ""
                    : verbatim
                            ? sent.apply(field.name())
                            : sent.apply(field.name()).strip();
            if (!text.isEmpty() || field.kind() == FormField.Kind.YES_OR_NO || field.kind() == FormField.Kind.AMOUNTS) {
                int dot = field.name().lastIndexOf('.');
                (dot < 0
                                ? json
                                : json.withObject(
                                        "/" + field.name().substring(0, dot).replace('.', '/')))
                        .set(
                                field.name().substring(dot + 1),
                                value(
                                        field,
                                        text,
                                        requireNonNullElse(
                                                field.currency(),
                                                sent.apply("currency").strip())));
            } else if (field.required() && !field.isFile()) {
                throw Rejection.invalid(field.name(), "is required");
            }
        }
        return json;
    }

    private static JsonNode value(FormField field, String text, String currency) {
        var nodes = JsonNodeFactory.instance;
        String number = Text.asciiDigits(text).replace(',', '.');
        return switch (field.kind()) {
            case NUMBER ->
                nodes.numberNode(Long.parseLong(requireMatch(field, number, "-?\\d{1,15}", "must be a whole number")));
            case PERCENT ->
                nodes.numberNode(new BigDecimal(requireMatch(
                                field, number, "\\d{1,3}(\\.\\d{1,2})?", "must be a percentage such as 2.5"))
                        .movePointRight(2)
                        .longValue());
            case MONEY -> nodes.numberNode(minor(field, text, currency));
            case AMOUNTS -> {
                ObjectNode amounts = nodes.objectNode();
                Pattern.compile("\\s*;\\s*")
                        .splitAsStream(text)
                        .filter(part -> !part.isEmpty())
                        .map(part -> requireMatch(field, part, "\\S+ +\\w{3}", "must look like 1.00 MAD; 0.5 LYD")
                                .split(" +", 2))
                        .forEach(part -> amounts.put(part[1].toUpperCase(Locale.ROOT), minor(field, part[0], part[1])));
                yield amounts;
            }
            case WORDS ->
                nodes.arrayNode()
                        .addAll(Pattern.compile("[,\\s]+")
                                .splitAsStream(text)
                                .filter(word -> !word.isEmpty())
                                .map(nodes::textNode)
                                .toList());
            case JSON ->
                io.sarraf.client.http.JsonObject.tryParse("{\"value\":" + text + "}")
                        .map(parsed ->
                                Json.load(parsed.toJson(), JsonNode.class).path("value"))
                        .orElseThrow(() -> Rejection.invalid(field.name(), "is not valid JSON"));
            case YES_OR_NO -> nodes.booleanNode(!text.isEmpty());
            default -> nodes.textNode(text);
        };
    }

    /** Parses an amount as a payment link's page does, so a text that could mean two amounts is refused. */
    private static long minor(FormField field, String text, String currencyCode) {
        Currency currency = Amounts.currency(currencyCode)
                .orElseThrow(() -> Rejection.invalid(field.name(), "needs a currency, such as MAD"));
        return Messages.in(Language.EN)
                .parseAmount(text, currency)
                // The API decides whether zero is a valid amount.
                .or(() -> text.matches("0([.,]0+)?") ? Optional.of(0L) : Optional.empty())
                .orElseThrow(() -> Rejection.invalid(
                        field.name(), SUCH_AS + BigDecimal.valueOf(150).setScale(currency.getDefaultFractionDigits())));
    }

    private static String requireMatch(FormField field, String text, String pattern, String problem) {
        if (!text.matches(pattern)) {
            throw Rejection.invalid(field.name(), problem);
        }
        return text;
    }
}
